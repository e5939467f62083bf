using Vitrine.Numerics;

namespace Vitrine.Original;

/// <summary>The cells of one row of a <see cref="FactTable"/>, by the names of their columns.</summary>
internal sealed class FactRow(Dictionary<string, string> cells)
{
    public string Id => this["id"];

    public string this[string column] => cells[column];

    public string[] Words(string column) => this[column].Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The parts between semicolons.</summary>
    public string[] Items(string column) => this[column].Split(';', StringSplitOptions.TrimEntries);

    public double[] Numbers(string column) => FactTable.Numbers(this[column]);

    public double? Number(string column) => Numbers(column) is [double number] ? number : null;

    public Vector3D? Vector(string column) => Numbers(column) is [double x, double y, double z] ? new(x, y, z) : null;

    /// <summary>The words of the form NAME=VALUE.</summary>
    public IEnumerable<(string Name, string Value)> Assignments(string column) =>
        Words(column).Select(word => word.Split('=')).Select(parts => (parts[0], parts[1]));
}
