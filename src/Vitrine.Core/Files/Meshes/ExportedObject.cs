using Vitrine.Scenes;
using Vitrine.Scenes.Meshing;

namespace Vitrine.Files.Meshes;

/// <summary>
/// The primitives that become one object of a mesh file. Each level set is one. Other primitives with equal materials are one together,
/// so that the seams between them are sewn.
/// </summary>
internal sealed class ExportedObject
{
    private ExportedObject(Material? material, LevelSet? surface)
    {
        Material = material;
        Surface = surface;
    }

    public string Name { get; private set; } = "";

    public Material? Material { get; }

    /// <summary>The level set, if the object is one.</summary>
    public LevelSet? Surface { get; }

    /// <summary>Other surfaces, which a thickness makes solid.</summary>
    public List<Primitive> Sheets { get; } = [];

    /// <summary>Tubes, lines, dots and globes, which are solid as they are.</summary>
    public List<Primitive> Solids { get; } = [];

    // Plain loops: LINQ over tuples is not compiled ahead of time, and would delay every export.
    public static List<ExportedObject> ListIn(ExportedGeometry exported)
    {
        HashSet<string?> withFlatFaces = [];
        foreach (Primitive primitive in exported.Scene.Primitives)
        {
            if (primitive is Mesh { Normals: null })
                withFlatFaces.Add(primitive.Material?.Name);
        }

        List<ExportedObject> objects = [];
        Dictionary<Material, ExportedObject> byMaterial = [];
        ExportedObject? plain = null;
        foreach (Primitive primitive in exported.Scene.Primitives)
        {
            if (exported.IsImplicitSurface(primitive))
            {
                Place(objects, new(primitive.Material, (LevelSet)primitive));
                continue;
            }

            // Lines on flat faces only outline them.
            bool isTube = primitive is Polyline line && !withFlatFaces.Contains(line.Material?.Name) && PolylineTubes.Runs(line).Any();
            if (!(primitive.IsSurface || isTube || primitive is FilledArea || exported.BecomesBalls(primitive)))
                continue;

            // A globe under lines is drawn as glass only so that they show through it.
            Material? material = primitive is LevelSet ? null : primitive.Material;
            ExportedObject? owner = material is null ? plain : byMaterial.GetValueOrDefault(material);
            if (owner is null)
            {
                Place(objects, owner = new(material, null));
                if (material is null)
                    plain = owner;
                else
                    byMaterial[material] = owner;
            }

            (primitive is FilledArea or (ITessellated and not Mesh { Tube: not null }) ? owner.Sheets : owner.Solids).Add(primitive);
        }

        for (int index = 0; index < objects.Count; index++)
            objects[index].Name = objects[index].Material?.Name ?? (objects.Count == 1 ? exported.Name : $"{exported.Name}-{index + 1}");

        return objects;
    }

    // Objects of one name stay together, since a file shows them as one.
    private static void Place(List<ExportedObject> objects, ExportedObject added)
    {
        int sibling = added.Material?.Name is { } name ? objects.FindLastIndex(other => other.Material?.Name == name) : -1;
        objects.Insert(sibling < 0 ? objects.Count : sibling + 1, added);
    }
}
