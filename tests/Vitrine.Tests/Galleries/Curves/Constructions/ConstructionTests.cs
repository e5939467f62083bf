using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Curves.Constructions;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Tests.Support;
using static System.Math;
using static Vitrine.Tests.Galleries.Curves.Measures;

namespace Vitrine.Tests.Galleries.Curves.Constructions;

public class ConstructionTests
{
    private const double Instant = 1e-5;

    public static TheoryData<string> Ids =>
        [.. Catalog.Entries.Where(entry => entry.Gallery.EndsWith("-curves", StringComparison.Ordinal)).Select(entry => entry.Id)];

    private static Vector3D DotOf(ConstructionElement[] shapes, Ink ink) => shapes.OfType<Dot>().Last(dot => dot.Ink == ink).Point;

    private static Segment[] Rods(ConstructionElement[] elements) => SegmentsOfWidth(elements, ConstructionElement.Rod);

    private static Segment[] SegmentsOfWidth(ConstructionElement[] elements, double width) =>
        [.. elements.OfType<Segment>().Where(segment => segment.Width == width)];

    private static double DistanceToLine(Vector3D point, Vector3D from, Vector3D direction) =>
        (point - from).Cross(direction.Normalized()).Length;

    [Theory]
    [InlineData("cycloid", "stick=1.6")]
    [InlineData("cycloid", "r=-2")]
    [InlineData("deltoid")]
    [InlineData("nephroid")]
    [InlineData("epicycloid")]
    [InlineData("epicycloid", "f=-2.5", "stick=0.5")]
    [InlineData("epicycloid", "f=0.4")]
    public void A_wheel_rolls_without_slipping_and_carries_the_pen(string id, params string[] settings)
    {
        Curve curve = Open(id, settings);
        Wheel WheelAt(double t) => curve.Shapes("mechanism", t).OfType<Wheel>().Single();
        Vector3D PenOnWheel(double t) => (curve.PointAt(t) - WheelAt(t).Hub).RotatedAbout(Vector3D.UnitZ, -WheelAt(t).Angle);
        foreach (double t in curve.Places())
        {
            ConstructionElement[] shapes = curve.Shapes("mechanism", t);
            Wheel wheel = WheelAt(t), before = WheelAt(t - Instant), after = WheelAt(t + Instant);
            Vector3D contact = DotOf(shapes, Ink.Normal), spoke = contact - wheel.Hub;
            Assert.Equal(wheel.Radius, spoke.Length, 1e-9);
            AssertNear(default, (after.Hub - before.Hub + ((after.Angle - before.Angle) * spoke.Left())) / Instant, 1e-7);
            AssertNear(PenOnWheel(curve.TMin.Value), PenOnWheel(t));

            // The track passes through the contact, at right angles to the spoke.
            Circle? track = shapes.OfType<Circle>().SingleOrDefault(circle => circle.Ink == Ink.Fixed);
            Assert.Equal(0, track is null ? contact.Y : contact.Length - track.Radius, 1e-9);
            Assert.Equal(0, track is null ? spoke.X : contact.Cross(spoke).Z, 1e-9);
        }
    }

    [Theory]
    [InlineData("astroid", new[] { 1.0 })]
    [InlineData("deltoid", new[] { 4.0, 1 })]
    [InlineData("tractrix", new[] { 1.5 }, "a=1.5")]
    [InlineData("conchoid", new[] { 3.0 }, "a=3", "b=2")]
    [InlineData("limacon", new[] { 0.8 }, "b=0.8")]
    [InlineData("lemniscate", new[] { 3, 3, 4.242640687119285 }, "b=pi/8")]
    public void Rods_keep_their_lengths_and_one_holds_the_pen(string id, double[] lengths, params string[] settings)
    {
        Curve curve = Open(id, settings);
        foreach (double t in curve.Places())
        {
            Segment[] rods = Rods(curve.Shapes("mechanism", t));
            Assert.Equal(lengths, rods.Select(rod => (rod.To - rod.From).Length), (a, b) => Abs(a - b) < 1e-9);
            Assert.Equal(0, DistanceToLine(curve.PointAt(t), rods[^1].From, rods[^1].To - rods[^1].From), 1e-9);
        }
    }

    [Theory]
    [InlineData("astroid")]
    [InlineData("deltoid")]
    [InlineData("tractrix")]
    public void The_ladder_the_needle_and_the_leash_are_tangent(string id)
    {
        Curve curve = Open(id);
        curve.Vanishes((t, p) => Rods(curve.Shapes("mechanism", t))[0] is var rod
            ? DistanceToLine(rod.From, p, curve.VelocityAt(t)) + DistanceToLine(rod.To, p, curve.VelocityAt(t))
            : 0);
    }

    [Fact]
    public void The_needle_ends_on_the_deltoid_and_the_astroids_normal_on_the_diagonals()
    {
        Curve deltoid = Open("deltoid"), astroid = Open("astroid");
        deltoid.Vanishes((t, _) => (Rods(deltoid.Shapes("mechanism", t))[0].To - deltoid.PointAt(-t / 2)).Length);
        deltoid.Vanishes((t, _) => (Rods(deltoid.Shapes("mechanism", t))[0].From - deltoid.PointAt(PI - (t / 2))).Length);
        astroid.Vanishes((t, p) => astroid.Shapes("mechanism", t).OfType<Segment>().First() is var normal
            ? Abs((normal.To - normal.From).Length - 2) + Abs((normal.To - p).Dot(astroid.VelocityAt(t)))
                + Abs((normal.From - p).Dot(astroid.VelocityAt(t)))
            : 0);
    }

    [Fact]
    public void The_set_square_slides_through_its_pin_and_along_its_rail()
    {
        Curve curve = Open("cissoid", "a=1.5");
        foreach (double t in curve.Places())
        {
            Segment[] legs = Rods(curve.Shapes("mechanism", t));
            Vector3D pin = new(0, -1.5), longLeg = legs[0].To - legs[0].From, shortLeg = legs[1].To - legs[1].From;
            Assert.Equal(0, longLeg.Dot(shortLeg), 1e-9);
            Assert.Equal(longLeg.Length, (pin - legs[0].From).Length + (pin - legs[0].To).Length, 1e-9);
            AssertNear(new(3, 1.5), new(shortLeg.Length, legs[1].To.Y));
            AssertNear(curve.PointAt(t), (legs[1].From + legs[1].To) / 2);
        }
    }

    [Theory]
    [InlineData("epicycloid")]
    [InlineData("tractrix")]
    [InlineData("lemniscate", "b=0.5")]
    [InlineData("cissoid")]
    [InlineData("conchoid")]
    public void The_cloud_turns_about_a_pole_on_the_normal(string id, params string[] settings)
    {
        Curve curve = Open(id, [.. settings, "tResolution=2000"]);
        foreach (double t in curve.Places().Where((_, index) => index % 7 == 2))
        {
            ConstructionElement[] shapes = curve.Shapes("cloud", t);
            Vector3D pole = DotOf(shapes, Ink.Normal);
            DotCloud[] clouds = [.. shapes.OfType<DotCloud>()];
            Assert.Equal(0, (pole - curve.PointAt(t)).Dot(curve.FrameAt(t).Tangent), 1e-9);
            Assert.All(clouds[0].Points.Zip(clouds[1].Points).Take(50), pair =>
                Assert.InRange(Abs((pair.First - pole).Length - (pair.Second - pole).Length), 0, 0.01 * (pair.First - pair.Second).Length));
        }
    }

    [Theory]
    [InlineData("ellipse-curve")]
    [InlineData("ellipse-curve", "a=-1", "b=3")]
    [InlineData("parabola-curve", "f=-2")]
    [InlineData("hyperbola-curve", "a=2")]
    [InlineData("hyperbola-curve", "b=-1.5")]
    [InlineData("spherical-ellipse")]
    public void The_tangent_of_a_conic_mirrors_the_focus_onto_the_directrix(string id, params string[] settings)
    {
        Curve curve = Open(id, settings);
        foreach (double t in curve.Places())
        {
            ConstructionElement[] shapes = curve.Shapes("foci", t);
            Vector3D Named(string name) => shapes.OfType<Dot>().Single(dot => dot.Name == name).Point;
            Assert.Equal((Named("P") - Named("F")).Length, (Named("P") - Named("S")).Length, 1e-9);
            Assert.Equal(0, (Named("S") - Named("F")).Dot(curve.VelocityAt(t)), 1e-9);
            if (shapes[0] is Line directrix && id == "parabola-curve")
                Assert.Equal(0, DistanceToLine(Named("S"), directrix.Point, directrix.Direction), 1e-9);
            else
                Assert.Equal(shapes.OfType<Circle>().First().Radius, (Named("S") - shapes.OfType<Circle>().First().Centre).Length, 1e-9);
        }
    }

    [Fact]
    public void Three_normals_of_the_parabola_meet_and_their_heights_cancel()
    {
        Curve curve = Open("parabola-curve");
        Segment[] normals = SegmentsOfWidth(curve.Shapes("normals-through-point", 0), ConstructionElement.Bold);
        Assert.Equal(3, normals.Length);
        Assert.Equal(0, normals.Sum(normal => normal.From.Y), 1e-9);
        Assert.All(normals, normal => Assert.Equal(0, (normal.To - normal.From).Dot(curve.VelocityAt(normal.From.Y)), 1e-9));
    }

    [Fact]
    public void The_chord_to_the_pole_halves_the_angle_of_Thales()
    {
        Curve curve = Open("circle-curve");
        curve.Vanishes((t, p) =>
            (DotOf(curve.Shapes("mechanism", t), Ink.Arm) - p).Normalized().Dot((new Vector3D(3, 0) - p).Normalized()) - Sqrt(0.5));
    }

    [Fact]
    public void The_turning_curve_touches_both_rails_and_the_crank_gives_the_sine()
    {
        // The radius of curvature is 15 − 12 cos 3t − 24 a5 cos 5t, so the curve is convex up to a5 = 1/8.
        Curve convex = Open("convex-curve", "a5=0.12", "phase=1"), sine = Open("sine-curve", "amplitude=2", "phase=1");
        foreach (double t in convex.Places())
        {
            Locus turned = convex.Shapes("mechanism", t).OfType<Locus>().Single();
            double[] heights = [.. Enumerable.Range(0, 2000).Select(i => turned.At(Tau * i / 2000).Y)];
            AssertNear(new(-15, 15), new(heights.Min(), heights.Max()), 1e-4);
        }

        sine.Vanishes((t, p) => DotOf(sine.Shapes("mechanism", t), Ink.Moving).Y - p.Y);
    }

    [Fact]
    public void Past_convexity_a_swallowtail_crosses_the_rail()
    {
        Curve folded = Open("convex-curve", "a5=0.2");
        Locus turned = folded.Shapes("mechanism", PI / 2).OfType<Locus>().Single();
        Assert.Equal(-15, turned.At(0).Y, 1e-12);
        Assert.True(turned.At(0.1).Y < -15.005);
    }

    [Theory]
    [InlineData("n=5")]
    [InlineData("n=-4")]
    public void The_spherical_wheel_touches_its_track_and_holds_the_pen(string arches)
    {
        Curve curve = Open("spherical-cycloid", "stick=1", arches);
        foreach (double t in curve.Places())
        {
            Circle[] circles = [.. curve.Shapes("mechanism", t).OfType<Circle>()];
            Vector3D contact = circles[0].Centre + (circles[0].Radius * Planar.Direction(t));
            Assert.All([contact, curve.PointAt(t)], point => Assert.Equal(circles[1].Radius, (point - circles[1].Centre).Length, 1e-9));
            Assert.Equal(0, (curve.PointAt(t) - contact).Dot(curve.VelocityAt(t)), 1e-9);
        }
    }

    [Theory]
    [InlineData("limacon")]
    [InlineData("sine-curve")]
    [InlineData("granny-knot")]
    [InlineData("constant-torsion-curve")]
    public void The_osculating_circle_agrees_with_the_curve_to_second_order(string id)
    {
        Curve curve = Open(id);
        foreach (double t in curve.Places())
        {
            Circle circle = curve.Shapes("osculating-circle", t).OfType<Circle>().Single();
            Vector3D point = curve.PointAt(t), near = curve.PointAt(t + 1e-4) - circle.Centre;
            var (u, v) = circle.Axes;
            double off = (near - (circle.Radius * ((near.Dot(u) * u) + (near.Dot(v) * v)).Normalized())).Length;
            AssertNear(point, circle.At(0));
            Assert.InRange(off, 0, 5e-11);
            AssertNear(circle.Centre, curve.Shapes("evolute", t).OfType<Locus>().Single().At(t));
        }
    }

    [Fact]
    public void Normals_end_on_the_evolute_and_parallels_keep_their_distance()
    {
        Curve ellipse = Open("ellipse-curve");
        Segment[] normals = [.. ellipse.Shapes("normals", 0).OfType<Segment>()];
        Assert.Equal(101, normals.Length);
        Assert.All(
            normals, normal => Assert.Equal(Cbrt(25), Cbrt(9 * normal.To.X * normal.To.X) + Cbrt(4 * normal.To.Y * normal.To.Y), 1e-8));

        Curve circle = Open("circle-curve");
        double offset = ((RealParameter)circle.CreateView().Parameters["parallelOffset"]).Value;
        Assert.Equal(
            [3 - offset, 3 + offset],
            circle.Shapes("parallels", 0).OfType<Locus>().Select(parallel => parallel.At(1).Length),
            (a, b) => Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Carriers_hold_their_curves()
    {
        Vector3D[] Dots(string id, string name, params string[] settings) =>
            [.. Open(id, settings).Shapes(name, 0).OfType<DotCloud>().Single().Points.Take(200)];
        Assert.All(Dots("loxodrome", "sphere"), dot => Assert.Equal(1, dot.Length, 1e-12));
        Assert.All(Dots("viviani-curve", "cylinder", "r=0.3"), dot => Assert.Equal(0.3, double.Hypot(dot.Y, dot.Z - 0.7), 1e-12));
        Assert.All(
            Dots("torus-knot", "torus", "c=2"),
            dot => Assert.Equal(1, double.Hypot((double.Hypot(dot.X, dot.Y) - 6.25) / 3, dot.Z / 2), 1e-12));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_animation_moves_something_and_puts_everything_back(string id)
    {
        View view = Open(id).CreateView();
        Vector3D[] Points() => [.. view.Snapshot(48, 48).Primitives.SelectMany(primitive => primitive.Outline)];
        Vector3D[] still = Points();
        foreach (Animation animation in view.Animations.Where(animation => animation.Name is not ("spin" or "morph")).ToArray())
        {
            using (Playback playback = animation.Start())
            {
                playback.Seek(0);
                Vector3D[] first = Points();
                playback.Seek(0.56);
                Assert.True(!first.SequenceEqual(Points()), animation.Name);
            }

            Assert.True(still.SequenceEqual(Points()), animation.Name);
        }
    }

    [Fact]
    public void Create_draws_the_curve_up_to_the_pen()
    {
        View view = Open("deltoid").CreateView();
        using Playback playback = view.Exhibit.GetAnimations(view).Single(animation => animation.Name == "create").Start();
        playback.Seek(0.25);
        Scene scene = view.Snapshot(200, 200);
        AssertNear(new(-1, 2), scene.Primitives.OfType<Polyline>().Single(line => line.Color == Ink.Curve.On(Color.White)).Points[^1]);
        AssertNear(new(-1, 2), scene.Primitives.OfType<PointCloud>().Last().Points[0]);
    }

    [Theory]
    [InlineData("ellipse-curve", "a=0", "b=0")]
    [InlineData("astroid")]
    [InlineData("hyperbola-curve", "a=0")]
    [InlineData("parabola-curve", "f=1e200")]
    [InlineData("conchoid", "tmin=pi/2")]
    [InlineData("tractrix", "tmin=-1")]
    [InlineData("lemniscate", "b=2")]
    [InlineData("spherical-ellipse", "d=0")]
    [InlineData("t; 2t")]
    [InlineData("t^3; 0; 0")]
    public void Every_construction_survives_a_degenerate_place(string source, params string[] settings)
    {
        Curve curve = Open(source, settings);
        View view = curve.CreateView();
        view.Parameters["tMark"].Text = curve.TMin.Text;
        foreach (Toggle toggle in curve.Toggles)
            view.Show(toggle.Name);

        Assert.NotEmpty(view.Draw(48).Covered());
    }
}
