using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Files.Settings;
using Vitrine.Galleries.Odes;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Original;

/// <summary>Compares what Vitrine opens from a file of 3D-XplorMath-J with the file's own text and with the tables.</summary>
internal sealed partial class FileComparison
{
    /// <summary>What was compared, in a few words each.</summary>
    public List<string> Compared { get; } = [];

    public List<string> Differences { get; } = [];

    /// <summary>A file that is named after an exhibit must be that exhibit, with its usual formulas.</summary>
    public static FileComparison Of(string path)
    {
        FileComparison comparison = new();
        try
        {
            comparison.Compare(path);
        }
        catch (Exception error) when (error is InputException or XmlException or FormatException or IOException)
        {
            comparison.Differences.Add(error.Message);
        }

        return comparison;
    }

    // The original leaves '<' and '&' in a formula unescaped.
    private static XElement Load(string path) => XElement.Parse(
        AttributeValue().Replace(File.ReadAllText(path), value => value.Value.Replace("&", "&amp;").Replace("<", "&lt;")));

    private static double? PlainNumber(XElement? element) =>
        double.TryParse((string?)element?.Attribute("value"), CultureInfo.InvariantCulture, out double number) ? number : null;

    private static byte[] Saved(Exhibit exhibit)
    {
        using MemoryStream stream = new();
        SettingsFile.Write(exhibit, stream);
        return stream.ToArray();
    }

    [GeneratedRegex("(?<==\")[^\"]*")]
    private static partial Regex AttributeValue();

    private void Compare(string path)
    {
        SettingsFile file = SettingsFile.Open(path);
        Differences.AddRange(file.Warnings);
        XElement root = Load(path);
        XElement exhibit = root.Element("exhibit")!;
        string name = ((string?)exhibit.Attribute("name") ?? "").Trim(), kind = exhibit.Attribute("class")!.Value.Trim();
        OriginalExhibit? original = OriginalExhibit.All.FirstOrDefault(known => known.SavedClass == name)
            ?? OriginalExhibit.All.FirstOrDefault(known => known.SavedClass == kind);
        if (original is null)
        {
            Differences.Add($"The tables have no class '{kind}'.");
            return;
        }

        Compared.Add("exhibit");
        Expect("The exhibit", original.Id, file.Exhibit.Name);
        CompareParameters(root, original);
        if (root.Element("view") is { } view)
        {
            CompareCamera(view, file.FirstView, original.Scale);
            CompareOrbits(view, file.FirstView);
        }

        CompareSavedCopy(file);
        if (OriginalExhibit.All.FirstOrDefault(known => known.Id == Path.GetFileNameWithoutExtension(path)) is { } named)
        {
            Expect("The exhibit", named.Id, file.Exhibit.Name);
            if (named == original)
                CompareSamples(file.Exhibit, original);
        }
    }

    // Many parameters have equal values. So each gets its own number of trailing spaces, by which it can be followed.
    private void CompareParameters(XElement root, OriginalExhibit original)
    {
        XElement marked = new(root);
        XElement exhibit = marked.Element("exhibit")!;
        exhibit.Elements("gridLimits").Remove();
        XElement[] saved = [.. exhibit.Elements("parameter"), .. exhibit.Elements("userdata").Elements("functionParam")];
        XAttribute[] values = Array.ConvertAll(saved, item => item.Element("value")!.Attribute("value")!);
        foreach (var (place, value) in values.Index())
            value.Value = value.Value.Trim() + new string(' ', place + 1);

        ParameterCollection parameters = SettingsFile.FromXml(new(marked)).Exhibit.Parameters;
        List<(string Theirs, string Ours)> unmatched = [.. original.SavedNames()];
        foreach (var (item, value) in saved.Zip(values))
        {
            string theirs = item.Attribute("name")!.Value.Split('.')[^1], ours = theirs;
            if (item.Name == "parameter" && unmatched.FindIndex(names => names.Theirs == theirs) is >= 0 and int found)
            {
                ours = unmatched[found].Ours;
                unmatched.RemoveAt(found);
            }

            if (original.Parameters.Any(known => known.Name == ours && !known.IsOffered))
                continue;

            Parameter? parameter = parameters.Find(ours);
            Expect($"The parameter {ours}", $"'{value.Value}'", parameter is null ? "missing" : $"'{parameter.Text}'");
            double? start = PlainNumber(item.Element("start")), end = PlainNumber(item.Element("end"));
            if (parameter is RealParameter real && start is not null && end is not null)
                Expect($"The morph of {ours}", (start.Value, end.Value), (real.MorphStart, real.MorphEnd));
        }

        Compared.Add($"{saved.Length} parameters");
    }

    private void CompareCamera(XElement saved, View view, double scale)
    {
        if (saved.Element("transform") is not { } transform)
            return;

        bool isFlat = view.Camera.Projection == Projection.Flat;
        Vector3D point = new(0.3, -0.2, isFlat ? 0 : 0.4);
        PixelPoint ours = new Viewport(view.Camera, OriginalCamera.Width, OriginalCamera.Height).Project(scale * point);
        var (x, y) = OriginalCamera.Project(transform, point, isFlat);
        Compared.Add("camera");
        if (!(double.Hypot(ours.X - x, ours.Y - y) <= 1e-6))
            Differences.Add(FormattableString.Invariant($"The camera puts a point at pixel ({ours.X}, {ours.Y}), not ({x}, {y})."));
    }

    private void CompareOrbits(XElement saved, View view)
    {
        if (view.Exhibit is not DifferentialEquation)
            return;

        Integrator[] types = [Integrator.RungeKutta, Integrator.Both, Integrator.Euler];
        var theirs = saved.Elements("orbit").Select(orbit => ((int)orbit.Attribute("points")!, types[(int?)orbit.Attribute("type") ?? 0]));
        var ours = view.Orbits().Select(orbit => ((int)Math.Round(orbit.Duration / orbit.Step) + 1, orbit.Integrator));
        Compared.Add("orbits");
        Expect("The list of orbits", $"[{string.Join(' ', theirs.Order())}]", $"[{string.Join(' ', ours.Order())}]");
        Expect("The style of orbits", saved.Property("connectDotsOnOrbit") == "true" ? "lines" : "dots", view.Style);
    }

    private void CompareSavedCopy(SettingsFile file)
    {
        Picture picture = file.FirstView.Render(40, 30, 1);
        byte[] saved = Saved(file.Exhibit);
        SettingsFile copy = SettingsFile.Read(new MemoryStream(saved));
        Compared.Add("saved copy");
        Differences.AddRange(copy.Warnings);
        if (picture.IsBlank)
            Differences.Add("Its picture is blank.");

        if (!saved.SequenceEqual(Saved(copy.Exhibit)) || !picture.Pixels.SequenceEqual(copy.FirstView.Render(40, 30, 1).Pixels))
            Differences.Add("It changes when it is saved as a .vitrine file and opened again.");
    }

    private void CompareSamples(Exhibit exhibit, OriginalExhibit original)
    {
        foreach (SampleSet samples in original.Samples)
        {
            Compared.Add($"{samples.Count} samples");
            Differences.AddRange(samples.Differences(exhibit, original.Scale));
        }
    }

    private void Expect<T>(string subject, T theirs, T ours)
    {
        if (!EqualityComparer<T>.Default.Equals(theirs, ours))
            Differences.Add($"{subject} is {ours}, not {theirs}.");
    }
}
