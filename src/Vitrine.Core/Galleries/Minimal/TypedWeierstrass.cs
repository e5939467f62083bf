using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Minimal;

/// <summary>A minimal surface from Weierstrass data as a user types them: <c>w = exp(u + i v); g = w; dh = 1/w</c>.</summary>
internal static class TypedWeierstrass
{
    public static FormulaKind Kind { get; } = new(
        "weierstrass", "A minimal surface's Gauss map g and height differential dh in w; perhaps w in u and v", "g = w; dh = w", Create)
    {
        Classes = [typeof(WeierstrassSurface)],
    };

    /// <summary>The text from which a piece with these data is made.</summary>
    public static string TextOf(WeierstrassData data) =>
        string.Join("; ", FormulaParts.Labelled("w", data.W), FormulaParts.Labelled("g", data.G), FormulaParts.Labelled("dh", data.Dh));

    private static WeierstrassSurface Create(string text, Parameter[] offered)
    {
        FormulaOptions options = new FormulaOptions { Arithmetic = Arithmetic.Complex }.WithParameters(
            [.. offered.Where(parameter => parameter.IsReal && parameter.Name is not ("w" or "g"))]);
        WeierstrassData data = Read(text, options);
        Formula domain =
            Formula.Parse(data.W, options with { Variables = ["u", "v"], ComponentNames = ["w", "q"], SoleComponentNames = [] });
        string[] known = domain.Components.Count > 1 ? ["w", "q"] : ["w"];
        Formula[] formulas =
        [
            domain,
            Formula.Parse(data.G, options with { ComplexVariables = known }).WithOneComponent(),
            Formula.Parse(data.Dh, options with { ComplexVariables = [.. known, "g"] }).WithOneComponent(),
        ];
        Parameter[] ranges =
            [new RealParameter("umin", -1), new RealParameter("umax", 1), new RealParameter("vmin", -1), new RealParameter("vmax", 1)];
        string[] letters = [.. formulas.SelectMany(formula => formula.Parameters).Except(ranges.Select(range => range.Name))];
        if (Array.Find(letters, letter => letter is "u" or "v" or "g") is { } stray)
        {
            throw new InputException(
                $"{stray} cannot be used there. Give w in terms of u and v, g in terms of w, and dh in terms of w and g.");
        }

        if (Array.Find(offered, parameter => parameter.IsComplex && letters.Contains(parameter.Name)) is { } complex)
            throw new InputException($"The parameters of Weierstrass data are real. Write {complex.Name} as a + i b.");

        WeierstrassDeclaration declaration = new("weierstrass-surface", "Minimal surface", data) { WallText = "", TypedText = text };
        Parameter Find(string letter) => Array.Find(offered, parameter => parameter.Name == letter) ?? new RealParameter(letter, 1);
        return new(declaration, [.. letters.Select(Find), .. ranges])
        {
            Name = declaration.Id,
            Title = declaration.Title,
            IntroducedParameters = [.. formulas.SelectMany(formula => formula.NewParameters).Distinct()],
            FormulaWarnings = [.. formulas.SelectMany(formula => formula.Warnings).Distinct(), .. WarningsOfZ(formulas)],
        };
    }

    private static string[] WarningsOfZ(Formula[] formulas) => Array.Exists(formulas, formula => formula.NewParameters.Contains("z"))
        ? ["z is a slider here. The variable of Weierstrass data is w, so write w in its place."]
        : [];

    private static WeierstrassData Read(string text, FormulaOptions options)
    {
        FormulaParts parts = new(text, options.Parameters);
        ILookup<string, FormulaParts.Statement> named = parts.Statements.ToLookup(statement => statement.Name);
        if (named["f"].Any() && !named["dh"].Any())
        {
            throw new InputException("Weierstrass data are given by g and dh, in the variable w. For a pair f and g, dh is their " +
                "product: write \"f = 1; g = z\" as \"f = 1; g = w; dh = f g\".");
        }

        if (named["g"].Count() != 1 || named["dh"].Count() != 1 || named[""].Any())
            throw new InputException($"Weierstrass data have one g and one dh, with ';' between them, as in \"{Kind.Example}\".");

        // A q before w is a second coordinate, in u and v. Any other is a plain definition.
        FormulaParts.Statement[] domain = [.. named["q"].Where(q => named["w"].Any(w => q.Start < w.Start)), .. named["w"]];
        bool IsDefinition(FormulaParts.Statement statement) => statement.Name is not ("g" or "dh") && !domain.Contains(statement);
        string[] coordinates = [.. domain.Select(statement => statement.Name).Append("w").Distinct()];
        return new(
            domain.Length > 0 ? parts.Part(domain, keepsLabels: true, IsDefinition, options with { Variables = ["u", "v"] }) : "u + i v",
            parts.Part([.. named["g"]], keepsLabels: false, IsDefinition, options with { Variables = coordinates }),
            parts.Part([.. named["dh"]], keepsLabels: false, IsDefinition, options with { Variables = [.. coordinates, "g"] }));
    }
}
