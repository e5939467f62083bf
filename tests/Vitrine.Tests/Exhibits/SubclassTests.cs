using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Files.Settings;
using Vitrine.Galleries.Curves;
using Vitrine.Galleries.Maps;
using Vitrine.Scenes;

namespace Vitrine.Tests.Exhibits;

public class SubclassTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_subclass_replaces_its_morph_and_knows_while_it_runs(bool usesBuilder)
    {
        Spring spring = new();
        spring.Morph = view => usesBuilder
            ? new MorphBuilder(view).Move(spring.Rise, 2, 4).Build("stretch")
            : new("stretch", 5, () => new(progress => spring.Rise.Value = 2 + (2 * progress), () => spring.Rise.Value = 1));
        View view = spring.CreateView();
        Assert.False(spring.IsMorphing);

        using (Playback playback = view.Animations.Single(animation => animation.Name == "morph").Start())
        {
            playback.Seek(0.5);
            Assert.Equal((3, true, view), (spring.Rise.Value, spring.IsMorphing, spring.MorphingView));
        }

        Assert.Equal((1, false, null), (spring.Rise.Value, spring.IsMorphing, spring.MorphingView));
    }

    [Fact]
    public void A_subclass_can_have_no_morph_although_a_parameter_moves()
    {
        Spring spring = new() { Morph = _ => null };
        spring.Rise.Morph = new("0", "1");
        Assert.DoesNotContain(spring.CreateView().Animations, animation => animation.Name == "morph");
    }

    [Fact]
    public void A_subclass_adds_commands_to_those_of_its_base_class()
    {
        Spring spring = new();
        View view = spring.CreateView();
        Assert.Equal(
            [("Flatten it", false, true), ("Use defaults", true, true)],
            view.Commands.Skip(1).Select(command => (command.Title, command.IsSetting, command.IsEnabled)));
        Assert.Equal("clearest-side", view.Commands[0].Name);

        view.Commands[1].Run();
        Assert.Equal(0, spring.Rise.Value);
        Assert.False(view.Commands[1].IsEnabled);
    }

    [Fact]
    public void The_default_window_of_a_map_can_frame_its_domain_too()
    {
        ViewWindow window = new(-3, 4, -2, 5);
        ConformalMap map = new("z^2");
        map.SetDefaultWindow(window);
        using MemoryStream file = new();
        SettingsFile.Write(map, file);
        file.Position = 0;

        View view = SettingsFile.Read(file).Exhibit.CreateView();
        Assert.Equal(window, view.Camera.Window);
        view.Parameters["panes"].Text = "domain";
        Assert.Equal(window, view.Camera.Window);
        view.Style = "sphere";
        view.Parameters["panes"].Text = "image";
        Assert.NotEqual(window, view.Camera.Window);
    }

    private sealed class Spring() : SpaceCurve("cos(t); sin(t); a t")
    {
        public RealParameter Rise => (RealParameter)Parameters["a"];

        public Func<View, Animation?> Morph { get; set; } = _ => null;

        protected internal override IEnumerable<ExhibitCommand> GetCommands(View view) =>
        [
            .. base.GetCommands(view),
            new("flatten", () => Rise.Value = 0) { Title = "Flatten it", IsEnabled = Rise.Value != 0 },
            new("use-defaults", Rise.RestoreDefault) { IsSetting = true },
        ];

        protected override Animation? GetMorph(View view) => Morph(view);
    }
}
