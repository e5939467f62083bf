using Vitrine.Numerics;

namespace Vitrine.Scenes.Materials;

/// <summary>A point of an object, with its parameters if the object is a grid.</summary>
internal readonly record struct Location(Vector3D Point, double U = 0, double V = 0)
{
    public static Location Gap => new(Vector3D.Undefined);

    public static Location Of(Mesh mesh, int vertex) =>
        mesh.Grid?.Locate(mesh.Vertices[vertex], mesh.Grid.Places[vertex]) ?? new(mesh.Vertices[vertex]);

    public Location Toward(Location other, double fraction) =>
        new(Vector3D.Lerp(Point, other.Point, fraction), double.Lerp(U, other.U, fraction), double.Lerp(V, other.V, fraction));
}
