using System.Numerics;
using System.Text;
using SkiaSharp;

namespace Vitrine.Files.Figures;

/// <summary>Writes SVG path data tightly: in steps from point to point, taken between rounded points so that no error builds up.</summary>
/// <param name="decimals">The digits after the decimal point.</param>
internal sealed class SvgPath(int decimals)
{
    private readonly StringBuilder text = new();
    private readonly long perPixel = (long)Math.Pow(10, decimals);
    private (long X, long Y) pen;
    private bool endsInDigit, endsInFraction;

    public string OfLoops(Vector2[][] loops)
    {
        Begin();
        foreach (Vector2[] loop in loops)
        {
            var start = AddRun(loop);
            Add('z');
            pen = start;
        }

        return text.ToString();
    }

    public string OfRuns(Vector2[][] runs)
    {
        Begin();
        foreach (Vector2[] run in runs)
        {
            AddRun(run);
            if (run.Length == 1)
            {
                Add('h');
                Add(0);
            }
        }

        return text.ToString();
    }

    public string Of(SKPath outline)
    {
        Begin();
        using SKPath.RawIterator parts = outline.CreateRawIterator();
        var points = new SKPoint[4];
        for (SKPathVerb verb; (verb = parts.Next(points)) != SKPathVerb.Done;)
        {
            var (command, range) = verb switch
            {
                SKPathVerb.Move => ('M', 0..1),
                SKPathVerb.Line => ('L', 1..2),
                SKPathVerb.Cubic => ('C', 1..4),
                SKPathVerb.Close => ('Z', 0..0),
                _ => ('Q', 1..3),
            };
            Add(command);
            foreach (var (x, y) in points[range].Select(point => Rounded(new(point.X, point.Y))))
            {
                Add(x);
                Add(y);
            }
        }

        return text.ToString();
    }

    private void Begin()
    {
        text.Clear();
        pen = default;
    }

    private (long X, long Y) Rounded(Vector2 point) =>
        ((long)Math.Round((double)point.X * perPixel), (long)Math.Round((double)point.Y * perPixel));

    // Pairs that follow a move are lines.
    private (long X, long Y) AddRun(Vector2[] run)
    {
        Add('m');
        foreach (Vector2 point in run)
        {
            var next = Rounded(point);
            Add(next.X - pen.X);
            Add(next.Y - pen.Y);
            pen = next;
        }

        return Rounded(run[0]);
    }

    private void Add(char command)
    {
        text.Append(command);
        endsInDigit = false;
        endsInFraction = false;
    }

    // A minus sign or a second decimal point starts a new number without a space.
    private void Add(long number)
    {
        var (whole, fraction) = Math.DivRem(Math.Abs(number), perPixel);
        bool startsWithPoint = whole == 0 && fraction != 0;
        if (number < 0)
            text.Append('-');
        else if (endsInDigit && !(startsWithPoint && endsInFraction))
            text.Append(' ');

        if (!startsWithPoint)
            text.Append(whole);

        endsInDigit = true;
        endsInFraction = fraction != 0;
        if (endsInFraction)
            text.Append('.');

        for (long place = perPixel / 10; fraction != 0; fraction %= place, place /= 10)
            text.Append((char)('0' + (fraction / place)));
    }
}
