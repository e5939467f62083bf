using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Galleries.Implicit;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Files.Settings.Import;

/// <summary>Makes the implicit surface and the view that a <c>.jsurf</c> file of SURFER describes.</summary>
internal static class SurferReader
{
    private const string Equation = "surface_equation", ParameterKey = "surface_parameter_";

    // A rotation that was saved after much dragging has drifted by less than this.
    private const double Drift = 0.01;

    public static Exhibit Read(string text, FileLog log)
    {
        JavaProperties file = new(text, log);
        if (!file.Keys.Contains(Equation))
            throw log.Error(0, $"This is not a settings file: it is not XML, and it has no {Equation} as a SURFER file has.");

        // A point c of the camera's space lies at pose(c) in the unit ball, and at radius · shape(pose(c)) in the formula's space.
        double radius = file.Read("scale_factor", power => Length(Math.Pow(10, ValueText.Number(power))), 1);
        AffineTransform pose = Matrix(file, "rotation_matrix").Then(Matrix(file, "transform_matrix"));
        AffineTransform shape = Matrix(file, "surface_transform_matrix");
        Camera camera = log.At(0, () => ReadCamera(file, pose, radius));

        // Our camera can only turn, so a mirror or a shear in the pose becomes part of the formula.
        var (right, up, forward) = camera.Axes;
        AffineTransform toCamera = AffineTransform.FromRows(Row(right), Row(up), Row(-forward)).Scaled(1 / pose.Y.Length);
        AffineTransform rest = toCamera.Then(pose with { Translation = default });
        AffineTransform inside = rest.HasSameMatrix(AffineTransform.Identity, Drift) ? shape : rest.Then(shape);

        string[] keys = [.. file.Keys.Where(key => key.StartsWith(ParameterKey, StringComparison.Ordinal))];
        RealParameter[] parameters = keys.Length <= ParameterXml.MostParameters
            ? Array.ConvertAll(keys, key => ReadParameter(file, key))
            : throw log.Error(0, ParameterXml.TooMany);
        ImplicitSurface surface = file.Require(Equation, equation => new ImplicitSurface(Translate(equation, inside), parameters));
        foreach (Parameter unused in parameters.Where(parameter => surface.Parameters.Find(parameter.Name) is null))
            surface.Parameters.Add(unused);

        surface.SearchRadius.Reset(radius);
        surface.Title = file.Read("surface_title", title => title.Length > 0 ? title : null, null) ?? surface.GivenTitle!;
        surface.DefaultCamera = camera;
        surface.DefaultAppearance = new()
        {
            Background = file.Read("background_color", ParseColor, Color.White),
            Coloring = new SideColoring(
                file.Read("front_material_color", ParseColor, Coloring.TwoSided.Front),
                file.Read("back_material_color", ParseColor, Coloring.TwoSided.Back)),
        };
        surface.CreateView();
        return surface;

        static (double, double, double, double) Row(Vector3D axis) => (axis.X, axis.Y, axis.Z, 0);
    }

    private static Camera ReadCamera(JavaProperties file, AffineTransform pose, double radius)
    {
        if (file.Read("camera_type", type => type.StartsWith("PERSPECTIVE", StringComparison.OrdinalIgnoreCase), false))
            file.Warn("camera_type", "A perspective camera is not read, so the projection is orthographic.");

        Camera camera = new()
        {
            Projection = Projection.Orthographic,
            Viewpoint = Framing.DistanceInRadii * radius * pose.Z.Normalized(),
            Up = pose.Y.Normalized(),
        };
        double half = radius * pose.Y.Length * file.Read("camera_height", height => Length(ValueText.Number(height)), 2) / 2;
        double x = radius * pose.Translation.Dot(camera.Axes.Right), y = radius * pose.Translation.Dot(camera.Axes.Up);
        return camera with { Window = new(x - half, x + half, y - half, y + half) };
    }

    // The ends of a slider become the ends of a morph.
    private static RealParameter ReadParameter(JavaProperties file, string key)
    {
        string name = key[ParameterKey.Length..];
        RealParameter parameter = file.Require(key, value => Tokenizer.IsName(name)
            ? new RealParameter(name, value)
            : throw new InputException($"'{name}' cannot be the name of a parameter."));
        string End(string prefix) => file.Read(prefix + name, value => new RealParameter(name, value).Text, parameter.Text);
        parameter.Morph = parameter.DefaultMorph = new(End("surface_parametermin_"), End("surface_parametermax_"));
        return parameter;
    }

    private static string Translate(string equation, AffineTransform inside)
    {
        string definitions = equation.Contains("neg", StringComparison.Ordinal) ? "neg(s) = -s; " : "";
        if (inside == AffineTransform.Identity)
            return definitions + equation;

        string Coordinate(Func<Vector3D, double> of) => string.Join(" + ", new[] { inside.X, inside.Y, inside.Z, inside.Translation }
            .Zip([" x", " y", " z", ""], (column, variable) => NumberText.Format(of(column)) + variable));
        return $"{definitions}surface(x, y, z) = {equation}; " +
            $"surface({Coordinate(p => p.X)}, {Coordinate(p => p.Y)}, {Coordinate(p => p.Z)})";
    }

    private static AffineTransform Matrix(JavaProperties file, string key) => file.Read(key, text =>
    {
        double[] m = ValueText.Numbers(text, 16);
        AffineTransform map = AffineTransform.FromRows((m[0], m[1], m[2], m[3]), (m[4], m[5], m[6], m[7]), (m[8], m[9], m[10], m[11]));
        return double.IsNormal(map.Determinant) && map.Translation.IsFinite
            ? map
            : throw new InputException("The matrix must be finite and must not flatten space.");
    }, AffineTransform.Identity);

    private static double Length(double length) => length is >= 1 / Limit.Length and <= Limit.Length
        ? length
        : throw new InputException($"This gives a length of {NumberText.Format(length)}, but it must be from 1e-30 to 1e30.");

    private static Color ParseColor(string text)
    {
        byte[] levels = Array.ConvertAll(ValueText.Numbers(text, 3), level => level is > -0.001 and < 1.001
            ? (byte)Math.Round(255 * level)
            : throw new InputException($"'{text}' is not a colour: red, green and blue from 0 to 1."));
        return new(levels[0], levels[1], levels[2]);
    }
}
