using BenchmarkDotNet.Attributes;
using Vitrine.Files;
using Vitrine.Galleries;
using Vitrine.Galleries.Implicit;
using Vitrine.Scenes.Meshing.LevelSets;

namespace Vitrine.Benchmarks;

/// <summary>Meshing an implicit surface, alone and with writing it: a closed polynomial, an open one, and one with sines.</summary>
[MemoryDiagnoser]
public class MeshBenchmarks
{
    private readonly string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + ".stl");
    private ImplicitSurface surface = null!;

    [Params("tangle-cube", "barth-sextic", "gyroid-implicit")]
    public string Id { get; set; } = "";

    [Params(128, 512)]
    public int Resolution { get; set; }

    [GlobalSetup]
    public void Create() => surface = (ImplicitSurface)Catalog.Create(Id);

    [GlobalCleanup]
    public void Delete() => File.Delete(path);

    [Benchmark]
    public int Mesh() => new ImplicitMesher(surface.Surface, SampleLattice.For(surface.Surface.Radius, Resolution)).Build(new()).FaceCount;

    [Benchmark]
    public int ExportStl() => surface.Export(path, new() { Resolution = Resolution }).TriangleCount;
}
