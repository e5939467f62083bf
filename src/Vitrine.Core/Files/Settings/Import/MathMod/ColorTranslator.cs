using Vitrine.Scenes;

namespace Vitrine.Files.Settings.Import.MathMod;

/// <summary>Writes a model's texture or pigment as options of its rows. What cannot be translated is left out with a warning.</summary>
/// <param name="model">The model.</param>
/// <param name="names">The definitions of its geometry.</param>
/// <param name="warn">Is told what is left out.</param>
internal sealed class ColorTranslator(JsonFields model, ModelNames names, Action<string> warn)
{
    /// <summary>Where a condition holds and the model has no colours, and where it fails.</summary>
    private static readonly double[] Holding = [0.96, 0.65, 0.25], Failing = [0.62, 0.68, 0.76];

    /// <param name="variables">What a colour may depend on.</param>
    /// <param name="condition">The piece's condition, whose two sides get different colours; or null.</param>
    public IEnumerable<Term> OptionsFor(Dictionary<string, Term> variables, Term? condition)
    {
        Term[]? rgba = TryRead(variables);
        Term[]? rgb = condition is null ? rgba?[..3] :
        [
            .. Failing.Select((level, channel) =>
                Term.Of("if({0}, {1}, {2})", Binding.Atom, condition, rgba?[channel] ?? Term.Number(Holding[channel]), Term.Number(level))),
        ];
        if (rgb is not null)
            yield return rgb.All(IsFixed) ? new($"color={ColorOf(rgb)}") : Term.Of("color=\"rgb:{0}; {1}; {2}\"", Binding.Atom, rgb);

        if (rgba?[3] is not { } opacity || (IsFixed(opacity) && opacity.Value >= 1))
            yield break;

        if (opacity.Has(Traits.Varies))
            warn("An opacity that changes from place to place is not supported, so the surface is opaque.");
        else
            yield return Term.Of("opacity=clamp({0}, 0, 1)", Binding.Atom, opacity);
    }

    private static bool IsFixed(Term term) => term.Value is { } value && double.IsFinite(value) && !term.Has(Traits.Slider);

    private static Color ColorOf(Term[] rgb)
    {
        byte Level(int channel) => (byte)Math.Round(255 * Math.Clamp(rgb[channel].Value!.Value, 0, 1));
        return new(Level(0), Level(1), Level(2));
    }

    /// <summary>The formula after "R=" or the like, or null.</summary>
    private static Term? Channel(string[] entries, string letter, FormulaScope scope, string place) =>
        Array.FindLast(entries, entry => entry.StartsWith(letter + "=", StringComparison.Ordinal)) is { } found
            ? scope.Operations.Real(scope.Parse(found[2..], $"{place} {letter}"))
            : null;

    private static Term[] Channels(string[] entries, string opacity, FormulaScope scope, string place) =>
    [
        .. "RGB".Select(letter => Channel(entries, $"{letter}", scope, place) ?? throw new InputException($"{place} has no {letter}=.")),
        Channel(entries, opacity, scope, place) ?? Term.Number(1),
    ];

    private Term[]? TryRead(Dictionary<string, Term> variables)
    {
        try
        {
            return model.Child("Texture") is { } texture ? Channels(texture.Entries("Colors"), "T", ScopeOf(texture, variables), "Texture")
                : model.Child("Pigment") is { } pigment ? ReadRamp(pigment, ScopeOf(pigment, variables))
                : null;
        }
        catch (InputException error)
        {
            warn($"The colours are left out. {error.Message}");
            return null;
        }
    }

    // On an implicit surface, the value of Noise multiplies the position.
    private FormulaScope ScopeOf(JsonFields coloring, Dictionary<string, Term> variables)
    {
        if (!names.Kind.IsImplicit || coloring.Entries("Noise") is not [[_, ..] text, ..] || text == "1")
            return names.ScopeWith(variables);

        Term noise = names.ScopeWith(variables).Parse(text, "Noise");
        return names.ScopeWith(variables.ToDictionary(
            pair => pair.Key, pair => pair.Key is "x" or "y" or "z" ? names.Operations.Binary("*", noise, pair.Value) : pair.Value));
    }

    // Each channel starts at the first stop's value, and adds each step as the gradient passes from one stop to the next.
    private Term[] ReadRamp(JsonFields pigment, FormulaScope scope)
    {
        Term gradient = scope.Operations.Real(scope.Parse(pigment.Entries("Gradient").FirstOrDefault(""), "Pigment Gradient"));
        (double At, Term[] Rgba)[] stops =
        [
            .. (pigment.Children("Colors") ?? []).Select(color => color.Child("Color")?.Entries("Vrgba") ?? [])
                .Select(entries => (
                    At: Channel(entries, "V", scope, "Pigment")?.Value ?? throw new InputException("A colour of Pigment has no number V=."),
                    Rgba: Channels(entries, "A", scope, "Pigment")))
                .OrderBy(stop => stop.At),
        ];
        Term[] sums = stops is [var first, ..] ? [.. first.Rgba] : throw new InputException("Pigment has no Colors.");
        foreach (var (from, to) in stops.Zip(stops.Skip(1)))
        {
            Term[] parts = [gradient, Term.Number(from.At).AtLeast(Binding.Atom), Term.Number(to.At - from.At)];
            Term share = Term.Of(to.At > from.At ? "clamp(({0} - {1})/{2}, 0, 1)" : "if({0} < {1}, 0, 1)", Binding.Atom, parts);
            for (int channel = 0; channel < sums.Length; channel++)
            {
                if (names.Operations.Binary("-", to.Rgba[channel], from.Rgba[channel]) is var step && !(IsFixed(step) && step.Value == 0))
                    sums[channel] = names.Operations.Binary("+", sums[channel], names.Operations.Binary("*", step, share));
            }
        }

        return sums;
    }
}
