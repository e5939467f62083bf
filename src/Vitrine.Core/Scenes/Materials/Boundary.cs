namespace Vitrine.Scenes.Materials;

/// <summary>Finds where a condition stops holding.</summary>
internal static class Boundary
{
    private const int Halvings = 44;

    /// <summary>The fraction of the way from a location where a condition holds to one where it does not, on the side that holds.</summary>
    public static double Between(Location inside, Location outside, Func<Location, double> condition)
    {
        double reached = 0, step = 0.5;
        for (int halving = 0; halving < Halvings; halving++, step /= 2)
        {
            if (condition(inside.Toward(outside, reached + step)) != 0)
                reached += step;
        }

        return reached;
    }
}
