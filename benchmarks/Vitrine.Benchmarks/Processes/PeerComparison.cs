using System.Globalization;
using static System.FormattableString;

namespace Vitrine.Benchmarks.Processes;

/// <summary>Times Vitrine and the fastest free program for the same work in turn, at 1024² with one sample in a pixel.</summary>
internal sealed class PeerComparison(ProcessTimer timer)
{
    private const string Curve = "sin(x^2 + y^2) - cos(x*y + a)";

    public void Compare(string[] jobs)
    {
        Workload[] polynomials = [Workload.Barth, Workload.Kummer, Workload.Chmutov(8)];
        Comparison[] comparisons =
        [
            .. polynomials.Select(Algebraic),
            new("general", Workload.Gyroid.Name, "POV-Ray", () => PovRay(Workload.Gyroid), () => timer.Frame(Workload.Gyroid.Scene())),
            new("raster", "a million triangles", "Mesa llvmpipe", () => Mesa.TorusFrame(6 * 118), () => timer.Frame(Workload.Torus(118))),
            new("mesh", "tangle cube, 512³ cells", "numpy + VTK", () => FlyingEdges(Workload.Tangle), () => Export(512) - Export(16)),
            new("start", "one picture, whole process", "surf", () => Surf(Workload.Barth, 1, saves: true),
                () => timer.Vitrine(["render", .. Workload.Barth.Scene(), "-o", "ours.png"]).Milliseconds),
            new("plane", "an implicit curve", "numpy + ContourPy", ContourPy, () => ProcessTimer.PerFrame(MorphCurve, 20, 100)),
        ];

        Console.WriteLine("| Job | Scene | Peer | Peer, ms | Vitrine, ms | Ratio |\n|---|---|---|--:|--:|--:|");
        foreach (var (job, scene, peer, theirs, ours) in comparisons.Where(row => jobs.Length == 0 || jobs.Contains(row.Job)))
        {
            (double Theirs, double Ours)[] rounds = [.. Enumerable.Range(0, 3).Select(_ => (theirs(), ours()))];
            double peerTime = rounds.Select(round => round.Theirs).Order().ElementAt(1);
            double ourTime = rounds.Select(round => round.Ours).Order().ElementAt(1);
            Console.WriteLine(Invariant($"| `{job}` | {scene} | {peer} | {peerTime:F0} | {ourTime:F1} | {peerTime / ourTime:F1}× |"));
        }
    }

    private Comparison Algebraic(Workload surface) => new(
        "algebraic",
        surface.Name,
        "surf",
        () => ProcessTimer.PerFrame(count => Surf(surface, count), 1, 7),
        () => timer.Frame(surface.Scene()));

    private double Export(int resolution) =>
        timer.Vitrine(["export", .. Workload.Tangle.Source, "--resolution", resolution, "-o", "ours.stl"]).Milliseconds;

    private double MorphCurve(int frames) => timer.Vitrine(
    [
        "animate", "--plot", Curve + " = 0", "--morph", "a=0..4", "--loop", "once", "--window", "-8,8,-8,8", "--size", 1024,
        "--samples", 1, "--frames", frames, "-o", "-",
    ]).Milliseconds;

    // It finds the lines on a grid of pixels, and draws nothing.
    private double ContourPy()
    {
        timer.Run("/usr/bin/python3", timer.Write("curve.py", $"""
            import pathlib, time
            from contourpy import contour_generator
            from numpy import cos, ix_, linspace, sin

            ticks = linspace(-8, 8, 1024)
            y, x = ix_(ticks, ticks)
            began = time.monotonic()
            for a in linspace(0, 4, 20):
                heights = {Curve.Replace("^", "**", StringComparison.Ordinal)}
                contour_generator(ticks, ticks, heights, name="threaded", chunk_count=4, thread_count=0).lines(0)
            pathlib.Path("took").write_text(str(1000 * (time.monotonic() - began) / 20))
            """));
        return double.Parse(timer.Read("took"), CultureInfo.InvariantCulture);
    }

    // In surf the ball has the radius 10, and Bézier clipping is its fastest sound root finder.
    private double Surf(Workload surface, int frames, bool saves = false)
    {
        double scale = surface.Radius / 10;
        string draw = string.Concat(Enumerable.Range(0, frames).Select(frame =>
            Invariant($"rot_y = {Math.Tau * frame / frames:F6}; surface = {surface.Formula}; clear_screen; draw_surface;\n")));
        string script = timer.Write("scene.pic", $"""
            root_finder = bezier_all_roots; clip = sphere; radius = 10; perspective = parallel;
            width = 1024; height = 1024; rot_x = 0.5; scale_x = {scale}; scale_y = {scale}; scale_z = {scale};
            {draw}{(saves ? "filename = \"theirs.ppm\"; color_file_format = ppm; save_color_image;" : "")}
            """);
        return timer.Run("surf-alggeo", "-q", script).Milliseconds;
    }

    // An almost empty scene gives the start-up time. The bound on the gradient is the least that leaves no holes in the gyroid.
    private double PovRay(Workload surface)
    {
        double Trace(string shape) => timer.Run("povray", "-D", "-F", "-A", "+W1024", "+H1024", "+I" + timer.Write("scene.pov", $$"""
            #version 3.7;
            global_settings { assumed_gamma 1 }
            camera {
                orthographic location 20 * <0, sin(0.5), cos(0.5)> look_at 0
                right {{2 * surface.Radius}} * x up {{2 * surface.Radius}} * y
            }
            light_source { <60, 80, 80> rgb 1 shadowless }
            {{shape}}
            """)).Milliseconds;

        return Trace(Invariant($$"""
            isosurface {
                function { {{surface.Formula}} } contained_by { sphere { 0, {{surface.Radius}} } }
                open accuracy 0.005 max_gradient 1.8 pigment { rgb 1 } finish { phong 0.6 }
            }
            """)) - Trace("sphere { 0, 0.01 }");
    }

    // The script times itself, to leave out its imports.
    private double FlyingEdges(Workload surface)
    {
        timer.Run("/usr/bin/python3", timer.Write("mesh.py", $"""
            import pathlib, time, numpy
            from vtkmodules import vtkCommonDataModel, vtkFiltersCore, vtkIOGeometry
            from vtkmodules.util import numpy_support

            began = time.monotonic()
            axis = numpy.linspace(-{surface.Radius}, {surface.Radius}, 513, dtype=numpy.float32)
            z, y, x = numpy.ix_(axis, axis, axis)
            volume = vtkCommonDataModel.vtkImageData()
            volume.SetDimensions([axis.size] * 3)
            samples = {surface.Formula.Replace("^", "**", StringComparison.Ordinal)}
            volume.GetPointData().SetScalars(numpy_support.numpy_to_vtk(samples.reshape(-1)))
            edges = vtkFiltersCore.vtkFlyingEdges3D()
            edges.SetComputeNormals(False)
            edges.SetValue(0, 0.0)
            edges.SetInputData(volume)
            edges.Update()
            stl = vtkIOGeometry.vtkSTLWriter()
            stl.SetFileName("theirs.stl")
            stl.SetFileTypeToBinary()
            stl.SetInputData(edges.GetOutput())
            stl.Write()
            pathlib.Path("took").write_text(str(1000 * (time.monotonic() - began)))
            """));
        return double.Parse(timer.Read("took"), CultureInfo.InvariantCulture);
    }

    private sealed record Comparison(string Job, string Scene, string Peer, Func<double> Theirs, Func<double> Ours);
}
