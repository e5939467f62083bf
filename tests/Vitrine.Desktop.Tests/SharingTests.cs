using System.Diagnostics;
using Avalonia.Controls;
using SkiaSharp;
using Vitrine.App.Desktop.Work;
using Vitrine.Rendering;

namespace Vitrine.Desktop.Tests;

public class SharingTests
{
    [AvaloniaTheory]
    [InlineData(false, "torus-parametric", "--color", "red,white", "--show", "axes", "--lighting", "white", "--transparency", "0.3")]
    [InlineData(false, "--ode", "x' = y; y' = -k x", "--hide", "streamlines", "--set", "k=2pi/3")]
    [InlineData(false, "--implicit", "-x^2 + ab y^2 = z", "--set", "ab=1/2", "--set", "level=-0.1", "--projection", "orthographic")]
    [InlineData(true, "joukowski-map", "--set", "grid=polar", "--figure", "circle:-0.1+0.2i,1.1")]
    public async Task The_copied_command_draws_the_pixels_on_screen(bool needsFile, params string[] source)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The line is run by a POSIX shell.");
        using AppDriver app = await AppDriver.Open(source);
        app.Drag(app.Picture.At(0.7), app.Picture.At(0.8, 0.6), Avalonia.Input.MouseButton.Right);
        app.Press(Avalonia.Input.PhysicalKey.ArrowLeft);
        Picture onScreen = await app.Settled();
        await app.Model.Files.CopyCommandCommand.ExecuteAsync(null);
        string line = Assert.IsType<string>(app.Services.Copied);
        Assert.Equal(needsFile, line.Contains(".vitrine", StringComparison.Ordinal));

        string program = RenderCommand.Quote(Path.Combine(AppContext.BaseDirectory, "vitrine.dll"), isForPowerShell: false);
        using Process shell = Process.Start(
            new ProcessStartInfo("sh", ["-c", $"vitrine() {{ dotnet {program} \"$@\"; }}; {line}"]) { WorkingDirectory = app.Folder })!;
        await shell.WaitForExitAsync();
        using SKBitmap drawn = SKBitmap.Decode(Assert.Single(Directory.GetFiles(app.Folder, "*.png")));
        Assert.True(drawn.Pixels.SequenceEqual(onScreen.Pixels.ToArray().Select(pixel => new SKColor(pixel.R, pixel.G, pixel.B))), line);
    }

    [Theory]
    [InlineData("x' = $y", false, @"'x'\'' = $y'")]
    [InlineData("x' = $y", true, "'x'' = $y'")]
    [InlineData("1,2,3", true, "'1,2,3'")]
    [InlineData("#ff0000", false, "'#ff0000'")]
    public void A_word_stays_text_for_the_shell(string word, bool isForPowerShell, string quoted) =>
        Assert.Equal(quoted, RenderCommand.Quote(word, isForPowerShell));

    [AvaloniaFact]
    public async Task The_copied_picture_is_the_one_on_screen()
    {
        using AppDriver app = await AppDriver.Open("cube");
        Picture onScreen = await app.Settled();
        await app.Model.Files.CopyPictureCommand.ExecuteAsync(null);
        Assert.True(Assert.IsType<Picture>(app.Services.Copied).Matches(onScreen));
    }

    [AvaloniaFact]
    public async Task A_picture_a_movie_and_a_mesh_are_exported_as_asked()
    {
        using AppDriver app = await AppDriver.Open("cube");
        async Task<string> Export(string name)
        {
            app.Services.Answer = app.PathOf(name);
            app.Click("Export…");
            await Screen.Until(() => app.Model.Dialog is null);
            return app.Services.Answer;
        }

        app.Model.ExportPictureCommand.Execute(null);
        app.Type("Width in pixels", "20000");
        Assert.True(app.Shows("16,384"));
        app.Type("Width in pixels", "300");
        app.Type("Height in pixels", "70");
        using (SKBitmap picture = SKBitmap.Decode(await Export("cube.png")))
            Assert.Equal((300, 70), (picture.Width, picture.Height));

        app.Type("Frames", "4");
        app.Find<ComboBox>("Repeat").SelectedIndex = 2;
        app.Model.ExportMovieCommand.Execute(null);
        app.Type("Width in pixels", "64");
        using (SKCodec movie = SKCodec.Create(await Export("cube.gif")))
            Assert.Equal((64, 4 + 2), (movie.Info.Width, movie.FrameCount));

        app.Model.ExportMeshCommand.Execute(null);
        await Screen.Until(() => !app.Model.Dialog!.IsWorking);
        ComboBox format = app.Find<ComboBox>("Format");
        format.SelectedItem = format.Items.Single(item => $"{item}" == "OBJ");
        Assert.Equal(8, File.ReadLines(await Export("cube.obj")).Count(line => line.StartsWith("v ", StringComparison.Ordinal)));
    }

    [AvaloniaFact]
    public async Task A_cancelled_export_leaves_the_old_file_and_the_view()
    {
        using AppDriver app = await AppDriver.Open("cube");
        Picture before = await app.Settled();
        File.WriteAllText(app.Services.Answer = app.PathOf("long.gif"), "old");
        app.Type("Frames", "100000");
        app.Model.ExportMovieCommand.Execute(null);
        app.Type("Width in pixels", "32");
        app.Type("Height in pixels", "32");
        var dialog = app.Model.Dialog!;
        app.Click("Export…");
        await Screen.Until(() => dialog.Progress > 0);

        app.Click("Cancel");
        await Screen.Until(() => !dialog.IsWorking);
        Assert.Equal("old", File.ReadAllText(app.Services.Answer));
        Assert.Empty(Directory.GetFiles(app.Folder, "*.tmp"));
        Assert.True((await app.Settled()).Matches(before));
    }
}
