using System.Text;
using Vitrine.Exhibits;
using Vitrine.Formulas;

namespace Vitrine.Files;

/// <summary>Writes a table as comma-separated values, with numbers in their shortest exact form in every culture.</summary>
internal static class CsvFile
{
    /// <summary>The columns that count or parametrise. All others hold lengths or velocities, and so are scaled.</summary>
    private static readonly string[] Unscaled = ["t", "u", "v", "orbit", "row"];

    /// <summary>The greatest spread of the finite numbers in a column x, y or z.</summary>
    public static double LongestSide(Table table, CancellationToken cancellation)
    {
        double Spread(int column) => table.Rows.Cancellable(cancellation).Select(row => row[column]).Where(double.IsFinite).ToList()
            is [_, ..] values ? values.Max() - values.Min() : 0;
        return table.Columns.Select((name, column) => name is "x" or "y" or "z" ? Spread(column) : 0).Max();
    }

    /// <returns>The number of rows under the header.</returns>
    public static long Write(Stream stream, Table table, double scale, CancellationToken cancellation)
    {
        UTF8Encoding encoding = new(encoderShouldEmitUTF8Identifier: false);
        using StreamWriter writer = new(stream, encoding, 1 << 16, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(string.Join(',', table.Columns));

        // Only leading columns parametrise: after the coordinates, u and v are velocities.
        int parameters = table.Columns.TakeWhile(Unscaled.Contains).Count();
        long count = 0;
        foreach (double[] row in table.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column < row.Length; column++)
            {
                writer.Write(NumberText.Format(column < parameters ? row[column] : scale * row[column]));
                writer.Write(column < row.Length - 1 ? ',' : '\n');
            }

            count++;
        }

        return count;
    }
}
