namespace Vitrine.Original;

/// <summary>What the tables say of one exhibit of 3D-XplorMath-J.</summary>
internal sealed class OriginalExhibit(FactRow opening)
{
    private static readonly Dictionary<string, ILookup<string, FactRow>> Tables =
        ((string[])["parameters", "samples", "orbits", "presets", "vertices", "saved-names", "saved-functions"])
        .ToDictionary(name => name, FactTable.Read);

    /// <summary>All of them, in the order of the original's menus.</summary>
    public static IReadOnlyList<OriginalExhibit> All { get; } =
    [
        .. FactTable.Read("exhibits").Select(rows => new OriginalExhibit(rows.Single())),
    ];

    public string Id => opening.Id;

    public string Gallery => opening["gallery"];

    /// <summary>How many times as large our exhibit is.</summary>
    public double Scale => opening.Number("scale") ?? 1;

    /// <summary>Its row in the table 'exhibits'.</summary>
    public FactRow Opening => opening;

    /// <summary>Its row in the table 'saved-names'.</summary>
    public FactRow Saved => RowsIn("saved-names").Single();

    /// <summary>The full name of its class.</summary>
    public string SavedClass => "vmm." + Saved["class"];

    public OriginalParameter[] Parameters =>
        Array.ConvertAll(RowsIn("parameters").Single().Words("parameters"), OriginalParameter.Parse);

    public SampleSet[] Samples => Array.ConvertAll(RowsIn("samples"), row => new SampleSet(row));

    public static OriginalExhibit Named(string id) => All.Single(exhibit => exhibit.Id == id);

    public static OriginalExhibit[] In(string gallery) => [.. All.Where(exhibit => exhibit.Gallery == gallery)];

    public FactRow[] RowsIn(string table) => [.. Tables[table][Id]];

    public OriginalParameter Parameter(string name) => Parameters.Single(parameter => parameter.Name == name);

    /// <summary>The parameters that its file holds, in order, by the last part of their names. A name may come twice.</summary>
    public (string Theirs, string Ours)[] SavedNames(string column = "parameters") =>
        [.. Saved.Words(column).Select(word => word.Split('>')).Select(names => (names[0], names[^1]))];
}
