namespace Vitrine.Files;

/// <summary>A file format for geometry.</summary>
public enum ExportFormat
{
    /// <summary>Bare triangles, for printers.</summary>
    Stl,

    /// <summary>Text in full precision, with named objects. It also holds lines and dots.</summary>
    Obj,

    /// <summary>Triangles or dots with colours.</summary>
    Ply,

    /// <summary>Binary glTF: named objects with their materials.</summary>
    Glb,

    /// <summary>A table of numbers.</summary>
    Csv,
}
