using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Galleries;
using Vitrine.Rendering;
using Vitrine.Tests.Exhibits;
using Vitrine.Tests.Files.Figures;
using Vitrine.Tests.Files.Settings;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files.Pictures;

public sealed class PngSettingsTests : IDisposable
{
    private const string Title = "Würfel </title> & 立方体";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("--implicit", "x^2+y^2=α z^2", "--set", "α=1/3", "--viewpoint", "3,-4,1", "--show", "axes", "--color", "teal")]
    [InlineData("sine-map", "--set", "grid=polar")]
    public void A_picture_is_a_source_for_every_command(params string[] source)
    {
        Run(["render", .. source, "--size", "80x60", "-o", shell.PathOf("a.png")]);
        Run("render", shell.PathOf("a.png"), "--size", "80x60", "-o", shell.PathOf("b.png"));
        Assert.Equal(File.ReadAllBytes(shell.PathOf("a.png")), File.ReadAllBytes(shell.PathOf("b.png")));

        Run(["save", .. source, "-o", shell.PathOf("a.vitrine")]);
        Run("save", shell.PathOf("a.png"), "-o", shell.PathOf("b.vitrine"));
        Assert.Equal(File.ReadAllText(shell.PathOf("a.vitrine")), File.ReadAllText(shell.PathOf("b.vitrine")));
        Assert.Equal(Run("info", shell.PathOf("a.vitrine"), "--json"), Run("info", shell.PathOf("a.png"), "--json"));
    }

    [Fact]
    public void The_settings_are_a_standard_chunk_that_changes_no_pixel()
    {
        View view = Cube();
        byte[] carrying = Write(view), plain = Write(view, carriesSettings: false);
        byte[] chunk = Chunk("iTXt", [.. "vitrine\0\0\0\0\0"u8, .. Saving.Bytes(view.Exhibit)]);
        Assert.Equal([.. plain[..33], .. chunk, .. plain[33..]], carrying);
        Assert.Equal(Viewer.Decode(plain).Pixels.ToArray(), Viewer.Decode(carrying).Pixels.ToArray());
    }

    [Fact]
    public void Only_the_view_in_the_picture_is_kept()
    {
        View second = Cube().Exhibit.CreateView();
        second.Name = "second";
        Assert.Equal("second", Assert.Single(Saving.Read(Write(second)).Views).Name);
    }

    [Theory]
    [InlineData("iTXt", "\0\0de\0Schlüssel\0", false)]
    [InlineData("iTXt", "\u0001\0\0\0", true)]
    [InlineData("zTXt", "\0", true)]
    [InlineData("tEXt", "", false)]
    public void Settings_survive_being_moved_and_repacked_even_in_a_picture_past_16_MB(string kind, string flags, bool isPacked)
    {
        View view = Cube();
        byte[] plain = Write(view, carriesSettings: false), text = Saving.Bytes(view.Exhibit);
        byte[] settings = Chunk(kind, [.. "vitrine\0"u8, .. Encoding.UTF8.GetBytes(flags), .. isPacked ? Packed(text) : text]);
        byte[] others = [.. Chunk("tEXt", [.. "vitrines\0no"u8]), .. Chunk("tEXt", [.. "a\0"u8]), .. Chunk("prVt", new byte[17 << 20])];
        Assert.Equal(Title, Saving.Read([.. plain[..^12], .. others, .. settings, .. plain[^12..]]).Exhibit.Title);
    }

    [Fact]
    public void Damage_is_named()
    {
        byte[] whole = Write(Cube()), changed = [.. whole];
        changed[200] ^= 1;
        byte[] bomb = [.. whole[..33], .. Chunk("zTXt", [.. "vitrine\0\0"u8, .. Packed(new byte[17 << 20])])];
        Assert.All(
            [whole[..6], whole[..30], whole[..200], changed],
            file => Assert.Contains("damaged", Assert.ThrowsAny<InputException>(() => Saving.Read(file)).Message));
        Assert.Contains("16 MB", Assert.ThrowsAny<InputException>(() => Saving.Read(bomb)).Message);
    }

    [Theory]
    [InlineData("a.png", "no settings")]
    [InlineData("a.jpg", "only PNG")]
    [InlineData("a.webp", "only PNG")]
    public void A_picture_without_settings_is_refused_by_name(string name, string cause)
    {
        new Picture(4, 4).Save(shell.PathOf(name));
        Outcome outcome = Shell.Run("info", shell.PathOf(name));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(name, outcome.Error);
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public void An_exhibit_that_is_defined_by_code_gives_a_plain_picture()
    {
        View view = new Probe().CreateView();
        Assert.Equal(Write(view, carriesSettings: false), Write(view));
    }

    private static View Cube()
    {
        Exhibit cube = Catalog.Create("cube");
        cube.Title = Title;
        return cube.CreateView();
    }

    private static string Run(params string[] arguments)
    {
        Outcome outcome = Shell.Run(arguments);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        return outcome.Output;
    }

    private static byte[] Write(View view, bool carriesSettings = true)
    {
        using MemoryStream stream = new();
        PictureFileOptions options = new() { Width = 32, Height = 32, CarriesSettings = carriesSettings };
        view.WritePicture(stream, PictureFormat.Png, options, cancellation: TestContext.Current.CancellationToken);
        return stream.ToArray();
    }

    private static byte[] Packed(byte[] bytes, Func<Stream, Stream>? open = null)
    {
        using MemoryStream packed = new();
        using (Stream packer = open?.Invoke(packed) ?? new ZLibStream(packed, CompressionLevel.Fastest))
            packer.Write(bytes);

        return packed.ToArray();
    }

    // A gzip file ends with the same checksum that PNG uses, and then a length.
    private static byte[] Chunk(string kind, byte[] body)
    {
        byte[] named = [.. Encoding.ASCII.GetBytes(kind), .. body];
        byte[] checksum = Packed(named, stream => new GZipStream(stream, CompressionLevel.Fastest))[^8..^4];
        byte[] chunk = [0, 0, 0, 0, .. named, .. checksum.Reverse()];
        BinaryPrimitives.WriteInt32BigEndian(chunk, body.Length);
        return chunk;
    }
}
