using Vitrine.Exhibits;
using Vitrine.Formulas;
using Vitrine.Galleries.Authoring;

namespace Vitrine.Galleries.Odes;

/// <summary>The options that replace the orbits and say how long they run.</summary>
internal static class OrbitOptions
{
    public static GalleryOption Orbits { get; } = new(
        "orbit", "x,y[,z]", "The start of an orbit at t = 0, in place of the default: position, then any velocity", Replace);

    public static GalleryOption Time { get; } = new("time", "T", "How long the orbits run", SetTime);

    private static void Replace(View view, string[] texts)
    {
        var own = (OdeView)view;
        Orbit[] orbits = Array.ConvertAll(texts, text => own.NewOrbit(ReadState(text, own.Equation.StateNames), own.ChosenStartTime ?? 0));
        view.RemoveOrbits(view.Orbits());
        Array.ForEach(orbits, view.AddOrbit);
        own.Refit();
    }

    private static void SetTime(View view, string[] texts)
    {
        if (texts.Length > 1)
            throw new InputException("Give it once: it holds for every orbit.");

        var own = (OdeView)view;
        own.SetDuration(Formula.RealConstant(texts[0]));
        own.Refit();
    }

    private static double[] ReadState(string text, IReadOnlyList<string> names)
    {
        List<string> parts = ListText.Split(text);
        return parts.Count == names.Count
            ? [.. parts.Select(part => Formula.RealConstant(part))]
            : throw new InputException(
                $"'{text}' is not of the form {string.Join(',', names)}, the state of this equation without t. " +
                "Put commas between the numbers, and points in decimals.");
    }
}
