namespace Vitrine.Files.Pictures;

/// <summary>The pixels of a picture, and how large they are on paper.</summary>
/// <param name="Width">The width in pixels.</param>
/// <param name="Height">The height in pixels.</param>
/// <param name="Dpi">The pixels to an inch; null if the picture has no size on paper.</param>
/// <param name="Paper">The size on paper, which the pixels match but for rounding.</param>
internal sealed record PictureSize(int Width, int Height, double? Dpi = null, PrintSize? Paper = null)
{
    private const double UsualDpi = 300;

    // A figure's pixels only set its fineness, and an image in it has twice as many each way.
    private const double UsualLongestFigure = 2048;

    private const double PointsPerMillimeter = PrintSize.PointsPerInch / PrintSize.MillimetersPerInch;

    public (double Width, double Height)? PaperInPoints =>
        Paper is null ? null : (PointsPerMillimeter * Paper.WidthInMillimeters, PointsPerMillimeter * Paper.HeightInMillimeters);

    /// <summary>The pixels to a true point. With these the picture just covers its page.</summary>
    public double? Density => PaperInPoints is var (width, height) ? Math.Min(Width / width, Height / height) : null;

    /// <exception cref="InputException">The picture would have too many pixels, or too large or small a page.</exception>
    public static PictureSize Of(PictureFileOptions options, bool isFigure)
    {
        if (options.PrintSize is not { } page)
        {
            return options.Dpi is { } given
                ? new(options.Width, options.Height, given, PrintSize.FromInches(options.Width / given, options.Height / given))
                : new(options.Width, options.Height);
        }

        double longest = Math.Max(page.WidthInMillimeters, page.HeightInMillimeters) / PrintSize.MillimetersPerInch;
        double dpi = options.Dpi ?? (isFigure ? Math.Min(UsualDpi, UsualLongestFigure / longest) : UsualDpi);
        if (Math.Round(longest * dpi) > Limit.PixelsPerSide)
        {
            throw new InputException(FormattableString.Invariant(
                $"At {dpi} dpi this size has {longest * dpi:N0} pixels a side, and the limit is {Limit.PixelsPerSide:N0}. ") +
                FormattableString.Invariant($"Make it smaller, or lower the dpi to {Math.Floor(Limit.PixelsPerSide / longest)}."));
        }

        int Pixels(double millimeters) => Math.Max(1, (int)Math.Round(millimeters / PrintSize.MillimetersPerInch * dpi));
        return new(Pixels(page.WidthInMillimeters), Pixels(page.HeightInMillimeters), dpi, page);
    }
}
