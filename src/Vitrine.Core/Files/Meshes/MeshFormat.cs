using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>What a file says of its contents as a whole.</summary>
/// <param name="Name">The exhibit's id.</param>
/// <param name="Opacity">From 0 to 1.</param>
/// <param name="HasChosenColors">Whether the colours were asked for or carry meaning, and are not merely the usual ones.</param>
internal sealed record MeshHeader(string Name, double Opacity, bool HasChosenColors)
{
    /// <summary>The name as one short word of ASCII, which cannot break a header.</summary>
    public string Word => string.Concat(Name.DefaultIfEmpty().Take(60).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
}

/// <summary>A file format for geometry.</summary>
/// <param name="Extension">Its extension, in lower case.</param>
/// <param name="WriteMesh">Writes triangles.</param>
internal sealed record MeshFormat(string Extension, Action<Stream, WeldedMesh, MeshHeader, JobPart> WriteMesh)
{
    public static readonly MeshFormat[] All =
    [
        new(".stl", StlFile.Write) { IsBare = true },
        new(".obj", ObjFile.Write) { HoldsDoubles = true, WriteDots = ObjFile.WriteDots, WriteLines = ObjFile.WriteLines },
        new(".ply", PlyFile.Write) { WriteDots = PlyFile.WriteDots },
        new(".glb", GlbFile.Write) { WriteDots = GlbFile.WriteDots },
    ];

    /// <summary>Whether it is for printers, and holds neither colours nor the normals of points.</summary>
    public bool IsBare { get; private init; }

    public bool HoldsDoubles { get; private init; }

    public Action<Stream, Vector3D[], Color[], MeshHeader, JobPart>? WriteDots { get; private init; }

    public Action<Stream, Vector3D[][], MeshHeader, JobPart>? WriteLines { get; private init; }
}
