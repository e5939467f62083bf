namespace Vitrine.Files;

/// <summary>How geometry is exported.</summary>
public sealed record ExportOptions
{
    /// <summary>The <see cref="Resolution"/> unless another is set.</summary>
    public const int DefaultResolution = 256;

    /// <summary>For an implicit surface, the cells across its ball's diameter, up to 2,048.</summary>
    /// <exception cref="InputException">The value is out of range.</exception>
    public int Resolution
    {
        get;
        init => field = Limit.Require(value, Limit.Resolution, "The resolution");
    } = DefaultResolution;

    /// <summary>
    /// Makes a closed solid of a sheet, reaching half as far to each side; for a curve, the diameter of its tube.
    /// It is in the exhibit's own lengths, so <see cref="Scale"/> multiplies it too.
    /// </summary>
    /// <exception cref="InputException">The value is not from 1e-30 to 1e30.</exception>
    public double? Thickness
    {
        get;
        init => field = value is { } thickness ? Positive(thickness, "thickness") : null;
    }

    /// <summary>Multiplies all lengths; 1 unless set.</summary>
    /// <exception cref="InputException">The value is not from 1e-30 to 1e30.</exception>
    public double Scale
    {
        get;
        init => field = Positive(value, "scale");
    } = 1;

    /// <summary>Scales the geometry, with its walls, so that its longest side has this length. In place of <see cref="Scale"/>.</summary>
    /// <exception cref="InputException">The value is not from 1e-30 to 1e30.</exception>
    public double? Longest
    {
        get;
        init => field = value is { } length ? Positive(length, "longest side") : null;
    }

    /// <summary>
    /// Makes every open sheet a solid of this thickness after scaling, and every tube at least this thick. Closed surfaces stay as they
    /// are. In place of <see cref="Thickness"/>.
    /// </summary>
    /// <exception cref="InputException">The value is not from 1e-30 to 1e30.</exception>
    public double? Wall
    {
        get;
        init => field = value is { } thickness ? Positive(thickness, "wall") : null;
    }

    internal static InputException TwoSizes => new(
        "--longest and --scale both set the size: the one by the longest side, the other by a factor. Give just one of them.");

    /// <exception cref="InputException">Two of the options contradict each other.</exception>
    internal void CheckAgreement()
    {
        if (Longest is not null && Scale != 1)
            throw TwoSizes;

        if (Wall is not null && Thickness is not null)
        {
            throw new InputException(
                "--wall and --thickness both set the thickness. Give --wall to thicken only what is open, in lengths after scaling; " +
                "or --thickness to thicken every surface, in the exhibit's own lengths.");
        }

        if (2 * Wall > Longest)
            throw new InputException("--wall may be at most half of --longest. Give both in the same unit, such as millimetres.");
    }

    /// <summary>The factor for geometry whose longest side has a given length.</summary>
    /// <exception cref="InputException">It is to have a longest side, but is a single point.</exception>
    internal double ScaleFor(double longestSide) => Longest is not { } wanted ? Scale
        : longestSide > 0 ? wanted / longestSide
        : throw new InputException("A single point has no longest side. Leave out --longest.");

    private static double Positive(double value, string name) => value is >= 1 / Limit.Length and <= Limit.Length
        ? value
        : throw new InputException(
            FormattableString.Invariant($"The {name} must be a positive number from 1e-30 to 1e30, but is {value}."));
}
