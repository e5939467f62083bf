using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Odes;
using Vitrine.Numerics;
using Vitrine.Original;

namespace Vitrine.Tests.Galleries;

/// <summary>Every exhibit of 3D-XplorMath-J is here under its id, and is what the tables of Vitrine.Original say.</summary>
public class OriginalCatalogTests
{
    // The limit of iterations follows the zoom. The original opens the Lidinoid's family a little way from the Lidinoid.
    private static readonly (string Id, string Parameter)[] OtherDefaults =
    [
        ("mandelbrot-set", "maxIterations"), ("lidinoid", "a"), ("lidinoid", "theta"),
    ];

    // Our ball grows to hold these surfaces through their morphs.
    private static readonly (string Id, string Parameter)[] OtherMorphs =
    [
        ("torus-implicit", "searchRadius"), ("dupin-cyclide-implicit", "searchRadius"),
    ];

    public static TheoryData<string> Ids => [.. OriginalExhibit.All.Select(original => original.Id)];

    public static TheoryData<string> SampledIds => IdsWithRowsIn("samples");

    public static TheoryData<string> PresetIds => IdsWithRowsIn("presets");

    public static TheoryData<string> PolyhedronIds => IdsWithRowsIn("vertices");

    [Fact]
    public void All_188_exhibits_of_the_menus_are_in_their_galleries()
    {
        Assert.Equal(188, OriginalExhibit.All.Count(original => original.Opening["listed"] != "no"));
        Assert.Empty(OriginalExhibit.All.Select(original => (original.Gallery, original.Id))
            .Except(Catalog.Entries.Select(entry => (entry.Gallery, entry.Id))));
    }

    [Theory]
    [InlineData("conformal-maps")]
    [InlineData("odes")]
    [InlineData("polyhedra")]
    public void A_gallery_keeps_the_order_of_the_menu(string gallery)
    {
        string[] theirs = Array.ConvertAll(OriginalExhibit.In(gallery), original => original.Id);
        Assert.NotEmpty(theirs);
        Assert.Equal(theirs, Catalog.Entries.Select(entry => entry.Id).Where(theirs.Contains));
    }

    [Theory]
    [InlineData("curve", 35)]
    [InlineData("bending", 4)]
    [InlineData("surface", 36)]
    [InlineData("integral", 29)]
    [InlineData("level", 24)]
    [InlineData("map", 9)]
    [InlineData("rates", 39)]
    [InlineData("dimension", 5)]
    public void No_exhibit_has_lost_its_samples(string quantity, int count) =>
        Assert.Equal(count, OriginalExhibit.All.Count(original => original.Samples.Any(samples => samples.Quantity == quantity)));

    [Theory]
    [MemberData(nameof(SampledIds))]
    public void An_exhibit_has_the_values_of_the_original(string id)
    {
        OriginalExhibit original = OriginalExhibit.Named(id);
        Assert.All(original.Samples, samples => Assert.Empty(samples.Differences(Catalog.Create(id), original.Scale)));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_exhibit_opens_as_in_the_original(string id)
    {
        OriginalExhibit original = OriginalExhibit.Named(id);
        FactRow stated = original.Opening;
        Exhibit exhibit = Catalog.Create(id);
        var entry = Catalog.Entries.Single(entry => entry.Id == id);
        (string Column, string? Ours)[] texts =
        [
            ("title", entry.Title), ("title", exhibit.Title), ("room", entry.Room), ("steps", $"{exhibit.MorphSteps}"),
            ("grid", exhibit is ConformalMap map && stated["grid"] != "periods" ? map.Grid.Value : "periods"),
        ];
        Assert.All(texts.Where(text => stated[text.Column] != ""), text => Assert.Equal(stated[text.Column], text.Ours));
        if (stated.Vector("viewpoint") is { } viewpoint)
            Assert.Equal(original.Scale * viewpoint, exhibit.DefaultCamera.Viewpoint);

        if (stated.Vector("up") is { } up)
            Assert.Equal(up, exhibit.DefaultCamera.Up);

        Assert.Equal(
            original.RowsIn("orbits").SelectMany(OrbitNumbers),
            exhibit.Decorations.OfType<Orbit>().SelectMany(OrbitNumbers));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Parameters_have_the_types_defaults_and_morphs_of_the_original(string id)
    {
        OriginalExhibit original = OriginalExhibit.Named(id);
        View view = Catalog.Create(id).CreateView();
        Assert.All(original.Parameters, theirs =>
        {
            Parameter? ours = view.Exhibit.Parameters.Find(theirs.Name) ?? view.Parameters.Find(theirs.Name);
            Assert.Equal(theirs.IsOffered ? theirs.Type : null, ours?.GetType());
            if (ours is not IMorphable { Morph: var morph })
                return;

            // Some galleries have kept the very spelling of each value.
            bool isSpeltAlike = original.Gallery is "implicit-surfaces" or "conformal-maps" or "fractals" || ours is ComplexParameter;
            Action<string, string> assertSame = isSpeltAlike ? Assert.Equal : AssertSameValue;
            if (!OtherDefaults.Contains((id, theirs.Name)))
                assertSame(theirs.Default, ours.Text);
            else if (theirs.Morph.Start == theirs.Morph.End)
                return;

            if (!OtherMorphs.Contains((id, theirs.Name)))
            {
                assertSame(theirs.Morph.Start, morph.Start);
                assertSame(theirs.Morph.End, morph.End);
            }
        });
    }

    [Fact]
    public void The_angle_of_the_Lidinoid_follows_its_family_to_the_member_that_the_original_opens()
    {
        OriginalExhibit original = OriginalExhibit.Named("lidinoid");
        ParameterCollection ours = Catalog.Create(original.Id).Parameters;
        ours["a"].Text = original.Parameter("a").Default;
        Assert.Equal(Formula.RealConstant(original.Parameter("theta").Default), ((RealParameter)ours["theta"]).Value, 1e-6);
    }

    [Theory]
    [InlineData("plane-curves")]
    [InlineData("space-curves")]
    [InlineData("implicit-surfaces")]
    public void No_number_is_added_to_the_parameters_and_each_has_a_hint(string gallery) =>
        Assert.All(OriginalExhibit.In(gallery), original =>
        {
            View view = Catalog.Create(original.Id).CreateView();
            Assert.Equal(
                original.Parameters.Where(theirs => theirs.IsOffered).Select(theirs => theirs.Name).Order(),
                view.Exhibit.Parameters.Where(ours => ours is IMorphable).Select(ours => ours.Name).Order());
            Assert.All(view.Exhibit.Parameters.Concat(view.Parameters), parameter => Assert.NotNull(parameter.Hint));
        });

    [Theory]
    [MemberData(nameof(PresetIds))]
    public void Presets_have_the_values_that_close_the_curve(string id)
    {
        ParameterCollection parameters = Catalog.Create(id).Parameters;
        var choice = (ChoiceParameter)parameters["preset"];
        FactRow[] presets = OriginalExhibit.Named(id).RowsIn("presets");
        Assert.Equal(presets.Length + 1, choice.Choices.Count);
        foreach (var (name, preset) in choice.Choices.Skip(1).Zip(presets))
        {
            choice.Value = name;
            Assert.All(preset.Assignments("settings"), set => AssertSameValue(set.Value, parameters[set.Name].Text));
        }
    }

    [Theory]
    [MemberData(nameof(PolyhedronIds))]
    public void A_polyhedron_has_the_vertices_of_the_original(string id)
    {
        Exhibit exhibit = Catalog.Create(id);
        Vector3D[] ours = [.. exhibit.Tabulate(exhibit.CreateView())!.Rows.Select(row => new Vector3D(row[0], row[1], row[2]))];
        string[] theirs = OriginalExhibit.Named(id).RowsIn("vertices").Single().Items("vertices");
        Assert.Equal(theirs.Length, ours.Length);
        foreach (string vertex in theirs)
        {
            double[] place = Array.ConvertAll(vertex.Split(' '), text => Formula.RealConstant($"g = (sqrt(5)-1)/2; {text}"));
            Assert.Contains(ours, point => (point - new Vector3D(place[0], place[1], place[2])).Length < 1e-12);
        }
    }

    private static TheoryData<string> IdsWithRowsIn(string table) =>
        [.. OriginalExhibit.All.Where(original => original.RowsIn(table).Length > 0).Select(original => original.Id)];

    private static double[] OrbitNumbers(FactRow orbit) =>
        [orbit.Number("time") ?? 0, .. orbit.Numbers("start"), .. orbit.Numbers("step"), .. orbit.Numbers("duration")];

    private static double[] OrbitNumbers(Orbit orbit) => [orbit.StartTime, .. orbit.Start, orbit.Step, orbit.Duration];

    private static void AssertSameValue(string expected, string actual) => Assert.True(
        Complex.Abs(Formula.ComplexConstant(expected) - Formula.ComplexConstant(actual)) <= 1e-12, $"Expected {expected}, not {actual}.");
}
