using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Numerics;
using Vitrine.Original;

namespace Vitrine.Tests.Files.Settings.Import;

/// <summary>Writes a whole settings file in the format of 3D-XplorMath-J for one of its exhibits, from the tables alone.</summary>
internal sealed class LegacyFile
{
    private static readonly ILookup<string, FactRow> PropertyGroups = FactTable.Read("saved-properties");
    private static readonly string[] GridKinds = ["cartesian", "polar", "polarconformal"];
    private static readonly string[] GridParameters = ["umin", "umax", "vmin", "vmax", "ures", "vres"];

    private readonly OriginalExhibit original;
    private readonly string[] groups;

    // Chooses among the values that a setting may have, so that the files between them have all.
    private readonly int turn;

    private LegacyFile(OriginalExhibit original)
    {
        this.original = original;
        groups = ["all", .. original.Saved.Words("groups")];
        turn = OriginalExhibit.All.TakeWhile(other => other != original).Count();
    }

    private Vector3D Viewpoint => original.Opening.Vector("viewpoint") ?? new(9, -7, 6);

    public static string TextOf(OriginalExhibit original)
    {
        LegacyFile file = new(original);
        XElement? menu = file.turn % 4 == 0 ? Element("gallery_3dxm", ("name", "3dxm.gallery.Any")) : null;
        return $"<?xml version=\"1.0\"?>\n{new XElement("exhibit-info", file.Exhibit(), file.View(), menu)}\n";
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Property(string name, object value) => Element("property", ("name", name), ("value", value));

    private static string Text(Vector3D vector) => FormattableString.Invariant($"({vector.X},{vector.Y},{vector.Z})");

    private static string Text(IEnumerable<double> numbers) => string.Join(' ', numbers.Select(number => NumberText.Format(number)));

    private static XElement?[] Values(OriginalParameter parameter)
    {
        XElement Value(string name, string text) => Element(name, ("default", text), ("value", text));
        return parameter.Type == typeof(IntegerParameter)
            ? [Value("value", parameter.Default)]
            : [Value("value", parameter.Default), Value("start", parameter.Morph.Start), Value("end", parameter.Morph.End)];
    }

    private static XElement Lights(string name) => new(
        name,
        Property("specularRatio", 0.4),
        Property("specularExponent", 30),
        Property("light0", "70 70 70"),
        Property("ambientLight", "40 40 40"),
        Element("light1", ("color", "250 20 0"), ("direction", "(-0.6,0.0,-0.8)")),
        Element("light2", ("color", "0 250 20"), ("direction", "(0.48,-0.36,-0.8)")),
        Element("light3", ("color", "20 0 250"), ("direction", "(0.0,-0.8,-0.6)")));

    private bool Has(string group) => groups.Contains(group);

    private XElement Exhibit()
    {
        FactRow? formulas = original.RowsIn("saved-functions").SingleOrDefault();
        XElement exhibit = formulas?["class"] is { Length: > 0 } general
            ? Element("exhibit", ("class", "vmm." + general), ("name", original.SavedClass))
            : Element("exhibit", ("class", original.SavedClass));
        exhibit.Add(Parameters("parameters"), Properties("exhibit"), Property("defaultWindow", original.Opening["window"]));
        if (Has("space"))
            exhibit.Add(Property("defaultViewpoint", Text(Viewpoint)), Property("defaultViewUp", Text(Viewpoint)));

        if (Has("map"))
            exhibit.Add(Grid());

        if (Has("surface") && turn % 3 == 0)
            exhibit.Add(new XElement("surface_coloration", new XAttribute("type", 1), Element("user_color", ("value", "240 180 60"))));

        exhibit.Add(formulas is null ? null : UserData(formulas));
        return exhibit;
    }

    private XElement View()
    {
        XElement view = Element("view", ("class", "vmm." + original.Saved["view"]));
        XElement camera = Has("map") ? Transform("transform", Vector3D.UnitX, isOrthographic: true)
            : Transform("transform", Has("space") ? Viewpoint + new Vector3D(0.5, -1, 0.25) : null, isOrthographic: turn % 7 == 0);
        view.Add(Parameters("view parameters"), camera, Properties("view"), original.RowsIn("orbits").Select(Orbit));
        if (Has("lit") || Has("implicit"))
            view.Add(Lights("light-settings"), Has("implicit") ? Lights("light-settings-anaglyph") : null);

        if (Has("map"))
            view.Add(Transform("savedtransform", Viewpoint, isOrthographic: false), Figure());

        return view;
    }

    // A name may be bare, be shared by many classes, or start with its own class.
    private IEnumerable<XElement> Parameters(string column) =>
        from names in original.SavedNames(column)
        let parameter = original.Parameter(names.Ours)
        let prefix = ((string[])["", "genericParam.", original.SavedClass + "."])[turn % 3]
        let kind = parameter.Type == typeof(IntegerParameter) ? "IntegerParam"
            : parameter.Type == typeof(RealParameter) ? "RealParamAnimateable" : "ComplexParamAnimateable"
        select new XElement(
            "parameter", new XAttribute("class", "vmm.core." + kind), new XAttribute("name", prefix + names.Theirs), Values(parameter));

    // A later group overrides an earlier one.
    private IEnumerable<XElement> Properties(string owner) =>
        from name in groups
        from property in PropertyGroups[name].Single().Assignments(owner)
        group property.Value.Split('/') by property.Name into stated
        let choices = stated.Last()
        select Property(stated.Key, choices[turn % choices.Length].Replace(',', ' '));

    private XElement UserData(FactRow formulas)
    {
        XElement data = new("userdata");
        foreach (OriginalParameter parameter in formulas.Words("parameters").Select(original.Parameter))
        {
            bool isComplex = parameter.Type == typeof(ComplexParameter);
            XElement saved = Element(
                "functionParam",
                ("class", $"vmm.core.{(isComplex ? "Complex" : "")}VariableParamAnimateable"),
                ("isAnimateable", "yes"),
                ("isComplex", isComplex ? "yes" : "no"),
                ("name", parameter.Name));
            saved.Add(Values(parameter));
            data.Add(saved);
        }

        foreach (string[] sides in formulas.Items("functions").Select(function => function.Split(" = ")))
            data.Add(Element("function", ("definition", sides[1]), ("name", sides[0])));

        data.Add(Property("allowChangeUserDataCommand", formulas["class"] == ""), Property("showWindow", true));
        data.Add(Property("allowNewParameters", true), Has("space") ? Property("showViewpoint", !Has("map")) : null);
        return data;
    }

    // The window is moved off its centre and the up direction is tilted, so that a camera which ignores either is noticed.
    private XElement Transform(string name, Vector3D? viewpoint, bool isOrthographic)
    {
        double[] window = original.Opening.Numbers("window");
        double shift = (window[1] - window[0]) / 20;
        XElement transform = Element(name, ("class", viewpoint is null ? "vmm.core.Transform" : "vmm.core3D.Transform3D"));
        transform.Add(Element("window", ("limits", Text([window[0] + shift, window[1] + shift, window[2] - shift, window[3]]))));
        if (viewpoint is { } eye)
        {
            transform.Add(Property("viewPoint", Text(eye)), Property("clipDistance", eye.Length / 4));
            transform.Add(Property("imagePlaneYDirection", "(0.0,0.28,0.96)"), Property("orthographicProjection", isOrthographic));
        }

        return transform;
    }

    // The map on its lattice of periods is saved as if its grid were Cartesian.
    private XElement[] Grid()
    {
        int kind = Math.Max(0, Array.IndexOf(GridKinds, original.Opening["grid"]));
        string own = Text(GridParameters.Select(name => Formula.RealConstant(original.Parameter(name).Default)));
        var rows = GridKinds.Select((name, place) => new XAttribute(name, place == kind ? own : "0.25 1.0 0.0 3.0 4.0 9.0"));
        return [Property("gridType", kind), new("gridLimits", rows)];
    }

    private XElement Figure()
    {
        XElement figure = Element("decoration", ("class", "vmm.conformalmap.ConformalMapFigure"));
        figure.Add(Property("shape", turn % 3), Property("p1", "0.25 0.5"), Property("p2", "0.75 -0.125"));
        figure.Add(Property("color", turn % 2 == 0 ? "##NULL##" : "200 40 40"), Property("pointCount", 250), Property("layer", 1));
        return figure;
    }

    private XElement Orbit(FactRow orbit)
    {
        string start = $"{orbit["time"]} {orbit["start"]}".Trim();
        XElement saved = Element(
            "orbit", ("dt", orbit["step"]), ("isCurrentOrbit", true), ("points", 100 + turn), ("start", start), ("type", 0));
        saved.SetAttributeValue("style", Has("space") ? 1 : null);
        return saved;
    }
}
