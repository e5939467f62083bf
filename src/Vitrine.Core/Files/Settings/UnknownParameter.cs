using Vitrine.Exhibits;

namespace Vitrine.Files.Settings;

/// <summary>Holds the texts of a parameter whose class this program lacks, so that they can be edited and saved again.</summary>
internal sealed class UnknownParameter(string name, string className) : Parameter<string>(name, "")
{
    /// <summary>Its class in the file.</summary>
    public string ClassName { get; } = className;

    /// <summary>Its morph range and the default of that, if the file has them. Without its class it cannot morph.</summary>
    public (MorphRange Current, MorphRange Default)? Ranges { get; init; }

    protected override string Parse(string text) => text;

    protected override string Format(string value) => value;
}
