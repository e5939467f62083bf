using System.Numerics;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Files;
using Vitrine.Files.Settings;
using Vitrine.Galleries;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Implicit;
using Vitrine.Galleries.Maps;
using Vitrine.Galleries.Surfaces;
using Vitrine.Numerics;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Exhibits.Interaction;

namespace Vitrine.Tests.Exhibits;

public sealed class BackgroundGeometryTests : IDisposable
{
    // Every heavy case below needs several times this much, so allocation shows where the work is done without a clock.
    private const long MostBytesOnOwnThread = 1_500_000;

    private readonly Rig rig = new(48, 48);

    public static TheoryData<string, string, string> HeavyChanges => new()
    {
        { "costa-hoffman-meeks", "shaded", "uPatchCount=200 vPatchCount=200" },
        { "costa-hoffman-meeks", "wireframe", "uPatchCount=200 vPatchCount=200 theta=pi/2" },
        { "catenoid-fence", "shaded", "uPatchCount=200 vPatchCount=200 numberOfPieces=2" },
        { "torus-parametric", "shaded", "uPatchCount=200 vPatchCount=200" },
        { "lorenz-attractor", "lines", "timeSpan=5000" },
        { "lorenz-attractor", "tube", "timeSpan=5000 integrator=all dt=0.001" },
        { "pendulum-ode", "dots", "timeSpan=50000" },
        { "barth-sextic", "dots", "pointCloudCount=50000 randomLineCount=200000" },
        { "sine-map", "plane", "ures=2048 vres=2048" },
        { "constant-torsion-curve", "tube", "tmax=3000" },
        { "lissajous-curve", "default", "tmax=30000" },
        { "hilbert-curve", "spectrum", "level=10" },
    };

    public static TheoryData<string> Ids => [.. Catalog.Entries.Select(entry => entry.Id)];

    private static CancellationToken Running => TestContext.Current.CancellationToken;

    public void Dispose() => rig.Dispose();

    [Theory]
    [MemberData(nameof(HeavyChanges))]
    public void A_display_builds_nothing_heavy_on_the_thread_of_the_exhibit(string id, string style, string changes)
    {
        View view = rig.Open(Catalog.Create(id));
        view.Style = style;
        foreach (Toggle toggle in view.Exhibit.Toggles)
            view.Show(toggle.Name);

        rig.Pass(200);
        void AssertLight(Action act)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            act();
            rig.Stall(500);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesOnOwnThread);
            Assert.True(rig.Display.IsDrawing);
        }

        AssertLight(() => Set(view, changes));
        AssertLight(() => rig.Display.PointerMove(20, 20));
        AssertLight(rig.Display.ResetCamera);
        foreach (Animation animation in view.Animations.Where(known => known.Name is "morph" or "spin" or "associate-family"))
            AssertLight(() => rig.Display.Play(animation));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task A_captured_view_keeps_its_picture_whatever_changes_before_it_is_built(string id)
    {
        View view = Catalog.Create(id).CreateView(), twin = Catalog.Create(id).CreateView();
        foreach (View pane in new[] { view, twin })
        {
            foreach (Toggle toggle in pane.Exhibit.Toggles)
                pane.Show(toggle.Name);

            foreach (View part in pane.WithAuxiliary)
                part.FitState.Hold(part.FitState.Capture(40, 40).Get(Running));
        }

        CapturedScene captured = CapturedScene.Of(view, 40, 40);
        foreach (RealParameter parameter in view.Exhibit.Parameters.Concat(view.Parameters).OfType<RealParameter>())
            parameter.Value = Math.Clamp((0.9 * parameter.Value) + 0.05, parameter.Minimum, parameter.Maximum);

        foreach (Toggle toggle in view.Exhibit.Toggles)
            view.Show(toggle.Name, false);

        view.Style = view.Exhibit.Styles[^1];
        view.Appearance = new() { Background = new(200, 40, 90) };

        Picture late = await Task.Run(() => Renderer.Render(captured.Scene.Get(Running), 1, Running));
        Assert.True(late.Pixels.SequenceEqual(twin.Render(40, 40, 1, Running).Pixels));
    }

    [Theory]
    [InlineData("surface")]
    [InlineData("map")]
    [InlineData("curve")]
    public void Cancelled_work_ends_within_a_few_evaluations_and_spoils_no_later_picture(string kind)
    {
        using CancellationTokenSource source = new();
        int calls = 0, cancelAt = int.MaxValue;
        Exhibit Create(Action called) => kind switch
        {
            "surface" => new ParametricSurface((u, v) => Counted(new Vector3D(u, v, Math.Sin(u * v)), called)),
            "map" => new ConformalMap(z => Counted(Complex.Exp(5 * z), called)),
            _ => new SpaceCurve(t => Counted(new Vector3D(Math.Cos(300 * t), Math.Sin(301 * t), t), called)),
        };
        View view = Create(() =>
        {
            if (Interlocked.Increment(ref calls) == cancelAt)
                source.Cancel();
        }).CreateView();
        view.Exhibit.Invalidate();
        cancelAt = calls + 100;

        Assert.ThrowsAny<OperationCanceledException>(() => view.Render(64, 64, 1, source.Token));

        // A surface is sampled in batches of 256 points on each core.
        Assert.InRange(calls - cancelAt, 0, 256 * Environment.ProcessorCount);
        Assert.True(view.Render(64, 64, 1, Running).Pixels.SequenceEqual(Create(() => { }).CreateView().Render(64, 64, 1, Running).Pixels));
    }

    [Fact]
    public void A_user_can_defer_the_slow_part_of_a_description()
    {
        SlowLine line = new();
        View view = rig.Open(line);
        line.Length.Value = 3;
        rig.RunPosted();
        Assert.Equal([2], line.Built);

        line.Length.Value = 4;
        rig.Pass(200);
        Assert.Equal([2, 4], line.Built);
        rig.AssertShows(view);
    }

    [Fact]
    public void What_deferred_work_asks_of_the_context_decides_when_it_is_done_again()
    {
        SlowLine line = new();
        View view = rig.Open(line);
        view.Camera = Camera.Flat(ViewWindow.Square(7));
        rig.Pass(200);
        Assert.Single(line.Built);

        view.Appearance = new() { Background = Color.Black };
        rig.Pass(200);
        Assert.Equal(2, line.Built.Count);
    }

    [Fact]
    public void A_subclass_that_reads_its_exhibit_is_called_only_on_the_thread_of_the_exhibit()
    {
        bool isOwnTurn = true;
        int calls = 0;
        void Check()
        {
            Assert.True(isOwnTurn);
            calls++;
        }

        Exhibit[] exhibits =
        [
            new OwnGrid(Check), new OwnChart(Check), new OwnDescription(Check),
            new PlaneCurve(t => Counted((Math.Cos(t), Math.Sin(t)), Check)),
        ];
        foreach (Exhibit exhibit in exhibits)
        {
            isOwnTurn = true;
            rig.Open(exhibit);
            exhibit.Invalidate();
            calls = 0;
            rig.RunPosted();
            Assert.NotEqual(0, calls);

            isOwnTurn = false;
            rig.FinishRenders();
            Assert.NotEmpty(rig.Pictures);
        }
    }

    [Theory]
    [InlineData("implicit")]
    [InlineData("surface")]
    public void Fitting_a_view_to_a_morph_moves_no_parameter(string kind)
    {
        RealParameter radius = new("a", 1) { Morph = new("1", "5") };
        Exhibit exhibit = kind == "implicit"
            ? new ImplicitSurface("x^2 + y^2 + z^2 = a^2", radius)
            : new ParametricSurface("a cos(u) cos(v); a sin(u) cos(v); a sin(v)", radius);
        radius.Changed += (_, _) => Assert.Fail("The parameter has moved.");

        Assert.InRange(exhibit.CreateView().Camera.Viewpoint.Length / Framing.DistanceInRadii, 4.99, 6);
    }

    [Fact]
    public void A_function_that_reads_a_parameter_is_fitted_to_its_morph_too()
    {
        RealParameter radius = new("a", 1) { Morph = new("1", "5") };
        ParametricSurface circle = new((u, v) => radius.Value * new Vector3D(Math.Cos(u), Math.Sin(u), v / 1000));
        circle.Parameters.Add(radius);

        Assert.Equal(5, circle.CreateView().Camera.Viewpoint.Length / Framing.DistanceInRadii, 0.01);
        Assert.Equal(1, radius.Value);
    }

    [Theory]
    [InlineData("catenoid-fence", "numberOfPieces=2")]
    [InlineData("constant-curvature-curve", "preset=")]
    public void A_display_fits_the_camera_in_the_background_as_a_lone_view_does_at_once(string id, string change)
    {
        View shown = rig.Open(Catalog.Create(id)), lone = Catalog.Create(id).CreateView();
        Camera before = lone.Camera;
        change += change.EndsWith('=') ? ((ChoiceParameter)lone.Exhibit.Parameters["preset"]).Choices[2] : "";
        Set(lone, change);
        Set(shown, change);
        Assert.NotEqual(before, lone.Camera);
        Assert.Equal(before, shown.Camera);

        rig.Pass(200);
        Assert.Equal(lone.Camera, shown.Camera);
        rig.AssertShows(shown);
    }

    [Fact]
    public void A_fit_that_leaves_a_window_to_be_fitted_is_followed_by_that_fit_before_any_picture()
    {
        View shown = rig.Open(new SpaceCurve("40cos(t); 40sin(2t); 9t")), lone = shown.Exhibit.CreateView();
        foreach (View view in new[] { shown, lone })
            view.Commands.Single(command => command.Name == "clearest-side").Run();

        rig.Pass();
        Assert.InRange(shown.Camera.Window!.Width, 40, 200);
        Assert.Equal(lone.Camera.Viewpoint, shown.Camera.Viewpoint);
    }

    [Fact]
    public void A_waiting_fit_leaves_alone_a_window_that_is_set_after_it()
    {
        View view = rig.Open(Catalog.Create("constant-curvature-curve"));
        var preset = (ChoiceParameter)view.Exhibit.Parameters["preset"];
        preset.Value = preset.Choices[2];
        view.Camera = view.Camera with { Window = ViewWindow.Square(77) };
        rig.Pass(200);
        Assert.Equal(ViewWindow.Square(77), view.Camera.Window);
    }

    [Fact]
    public void Saving_waits_for_a_fit()
    {
        View shown = rig.Open(Catalog.Create("catenoid-fence")), lone = Catalog.Create("catenoid-fence").CreateView();
        Set(lone, "numberOfPieces=2");
        Set(shown, "numberOfPieces=2");
        Assert.Equal(lone.Camera, SettingsFile.FromXml(SettingsFile.ToXml(shown.Exhibit)).FirstView.Camera);
    }

    [Fact]
    public void A_subclass_can_give_its_base_class_a_material_and_still_build_in_the_background()
    {
        RedSurface surface = new();
        View view = surface.CreateView();
        surface.Invalidate();
        CapturedScene captured = CapturedScene.Of(view, 40, 40);
        Assert.False(captured.Scene.IsDone);
        Assert.Equal(new Color(255, 0, 0), captured.Scene.Get(Running).Primitives.Single().Material?.Color);
    }

    [Fact]
    public async Task Saving_a_picture_in_the_background_builds_its_geometry_there()
    {
        View view = Catalog.Create("torus-parametric").CreateView();
        Set(view, "uPatchCount=100 vPatchCount=100");
        string path = Path.Combine(Directory.CreateTempSubdirectory().FullName, "torus.png");
        long before = GC.GetAllocatedBytesForCurrentThread();
        Task saving = view.SavePictureAsync(path, new() { Width = 16, Height = 16, CarriesSettings = false }, cancellation: Running);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesOnOwnThread);

        await saving;
        Assert.True(File.Exists(path));
        Directory.Delete(Path.GetDirectoryName(path)!, recursive: true);
    }

    [Fact]
    public void A_surface_under_a_flat_camera_is_explained()
    {
        View view = rig.Display.Open(new RedSurface(), playsOpening: false);
        view.Camera = Camera.Flat(ViewWindow.Square(5));
        rig.Pass(200);
        Assert.Contains("flat camera", rig.Display.Message);
    }

    private static T Counted<T>(T value, Action called)
    {
        called();
        return value;
    }

    private static void Set(View view, string changes)
    {
        foreach (string[] sides in changes.Split(' ').Select(change => change.Split('=')))
            (view.Parameters.Find(sides[0]) ?? view.Exhibit.Parameters[sides[0]]).Text = sides[1];
    }

    private sealed class SlowLine : Exhibit
    {
        public SlowLine() => Parameters.Add(Length);

        public RealParameter Length { get; } = new("length", 2);

        public List<double> Built { get; } = [];

        protected override IEnumerable<Primitive> Describe(SceneContext context)
        {
            double length = Length.Value;
            return context.Defer(_ =>
            {
                Built.Add(length);
                return [new Polyline([default, new(length, 1)]) { Color = context.Background.Contrasting }];
            });
        }
    }

    private sealed class RedSurface() : ParametricSurface("u; v; u v")
    {
        protected override IEnumerable<Primitive> Describe(SceneContext context) => context.Defer(
            base.Describe(context), (parts, _) => parts.Select(part => part with { Material = new() { Color = new(255, 0, 0) } }));
    }

    private sealed class OwnGrid(Action called) : ParametricSurface("u; v; u v")
    {
        protected override SurfaceGrid CreateGrid() => Counted(base.CreateGrid() with { IsFaceted = true }, called);
    }

    private sealed class OwnChart(Action called) : ConformalMap("z^2")
    {
        public override Complex GridPoint(double u, double v) => Counted(new Complex(u + v, v), called);
    }

    private sealed class OwnDescription(Action called) : ImplicitSurface("x^2 + y^2 + z^2 = 1")
    {
        protected override IEnumerable<Primitive> Describe(SceneContext context) =>
            base.Describe(context).Select(primitive => Counted(primitive, called));
    }
}
