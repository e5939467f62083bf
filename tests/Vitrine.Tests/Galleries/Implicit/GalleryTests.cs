using System.Text.RegularExpressions;
using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Implicit;
using Vitrine.Rendering;
using Vitrine.Tests.Support;
using static Vitrine.Tests.Galleries.Implicit.Specimens;

namespace Vitrine.Tests.Galleries.Implicit;

/// <summary>What holds for every exhibit of the gallery.</summary>
public partial class GalleryTests
{
    public static TheoryData<string> Ids => [.. ImplicitGallery.Gallery.Declare().Select(exhibit => exhibit.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_exhibit_explains_itself_and_declares_every_letter(string id)
    {
        ImplicitSurface surface = Exhibit(id);
        Assert.InRange(SentenceEnd().Count(surface.WallText), 2, 5);
        Assert.Empty(surface.IntroducedParameters);
        Assert.All(surface.Parameters, parameter => Assert.False(string.IsNullOrWhiteSpace(parameter.Hint)));

        Parameter[] common = [surface.Level, surface.SearchRadius, surface.PointCloudCount, surface.RandomLineCount];
        Assert.All(surface.Parameters.Except(common), parameter => Assert.Equal(
            !surface.Formulas["f"].Parameters.Contains(parameter.Name),
            parameter.Hint!.StartsWith("Has no effect", StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_exhibit_fills_its_picture_and_stays_in_it_through_its_morph(string id)
    {
        const int Side = 64;
        ImplicitSurface surface = Exhibit(id);
        View view = surface.CreateView();
        Picture opening = view.Draw(Side);
        (int X, int Y)[] covered = [.. opening.Covered()];
        Assert.False(opening.TouchesBorder());
        Assert.InRange(
            Math.Max(covered.Max(p => p.X) - covered.Min(p => p.X), covered.Max(p => p.Y) - covered.Min(p => p.Y)), Side / 2, Side);

        IMorphable[] moving = [.. surface.Parameters.OfType<IMorphable>().Where(parameter => parameter.Moves)];
        foreach (double progress in moving.Length > 0 ? new[] { 0, 0.5, 1 } : [])
        {
            Array.ForEach(moving, parameter => parameter.MorphTo(progress));
            Assert.False(view.Draw(Side).TouchesBorder(), $"It is cut off at {progress} of the morph.");
        }
    }

    // How far each reaches: b + √level for the torus, and a + c + d for the cyclide.
    [Theory]
    [InlineData("torus-implicit", "b + sqrt(level)")]
    [InlineData("dupin-cyclide-implicit", "a + sqrt(a^2 - b^2) + d")]
    public void The_ball_grows_to_hold_a_morph(string id, string reach)
    {
        ImplicitSurface surface = Exhibit(id);
        RealParameter[] parameters = [.. surface.Parameters.OfType<RealParameter>()];
        Formula formula = Formula.Parse(reach, [.. parameters.Select(parameter => parameter.Name)]);
        for (int step = 0; step <= 50; step++)
        {
            Array.ForEach(parameters, parameter => parameter.MorphTo(step / 50.0));
            Assert.InRange(formula.Evaluate([.. parameters.Select(parameter => parameter.Value)]), 0, surface.SearchRadius.Value);
        }
    }

    [GeneratedRegex(@"\.( |$)")]
    private static partial Regex SentenceEnd();
}
