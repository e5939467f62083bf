using System.Text;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>What a file says of its contents, or of one object in it.</summary>
/// <param name="Name">The exhibit's id, or the object's name.</param>
/// <param name="Opacity">From 0 to 1.</param>
/// <param name="HasChosenColors">Whether the colours were asked for or carry meaning, and are not merely the usual ones.</param>
internal sealed record MeshHeader(string Name, double Opacity, bool HasChosenColors)
{
    /// <summary>The name as one short word of ASCII, which cannot break a header.</summary>
    public string Word
    {
        get
        {
            StringBuilder word = new();
            foreach (char letter in Name)
            {
                if (word.Length < 60 && (char.IsAsciiLetterOrDigit(letter) || (word.Length > 0 && word[^1] != '-')))
                    word.Append(char.IsAsciiLetterOrDigit(letter) ? letter : '-');
            }

            return word.Length > 0 ? word.ToString().TrimEnd('-') : "object";
        }
    }
}

/// <summary>One object in a file of triangles.</summary>
/// <param name="Header">Its name and opacity.</param>
/// <param name="Mesh">Its triangles.</param>
/// <param name="Material">Its own material, if it has one.</param>
internal sealed record MeshPart(MeshHeader Header, WeldedMesh Mesh, Material? Material)
{
    /// <summary>Whether a part has another name than the one before. Parts of one name, as in a family, are one object.</summary>
    public static bool StartsObject(MeshPart[] parts, int index) => index == 0 || parts[index].Header.Name != parts[index - 1].Header.Name;
}

/// <summary>A file format for geometry.</summary>
/// <param name="Extension">Its extension, in lower case.</param>
/// <param name="WriteMesh">Writes triangles.</param>
internal sealed record MeshFormat(string Extension, Action<Stream, MeshPart[], MeshHeader, JobPart> WriteMesh)
{
    /// <summary>In the order of <see cref="ExportFormat"/>.</summary>
    public static readonly MeshFormat[] All =
    [
        new(".stl", StlFile.Write) { IsBare = true },
        new(".obj", ObjFile.Write) { HoldsDoubles = true, WriteDots = ObjFile.WriteDots, WriteLines = ObjFile.WriteLines },
        new(".ply", PlyFile.Write) { WriteDots = PlyFile.WriteDots },
        new(".glb", GlbFile.Write) { WriteDots = GlbFile.WriteDots },
    ];

    /// <exception cref="ArgumentOutOfRangeException">The format is none for meshes.</exception>
    public static MeshFormat Of(ExportFormat format) =>
        format is >= ExportFormat.Stl and <= ExportFormat.Glb ? All[(int)format] : throw new ArgumentOutOfRangeException(nameof(format));

    /// <summary>Whether it is for printers, and holds neither colours nor the normals of points.</summary>
    public bool IsBare { get; private init; }

    public bool HoldsDoubles { get; private init; }

    public Action<Stream, Vector3D[], Color[], MeshHeader, JobPart>? WriteDots { get; private init; }

    public Action<Stream, Vector3D[][], MeshHeader, JobPart>? WriteLines { get; private init; }
}
