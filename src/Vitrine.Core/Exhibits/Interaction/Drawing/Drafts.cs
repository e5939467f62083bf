using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>Makes scenes cheap enough to draw 30 times a second, learning from how long the last ones took.</summary>
internal sealed class Drafts
{
    /// <summary>An exhibit that has once taken longer than this to describe is asked to hurry for its drafts.</summary>
    public static readonly TimeSpan SlowDescription = TimeSpan.FromMilliseconds(8);

    /// <summary>For describing and drawing. Less than a thirtieth of a second, since a frame must also be put on the screen.</summary>
    private static readonly TimeSpan Budget = TimeSpan.FromMilliseconds(25);

    /// <summary>However long describing takes, drawing gets this much: less would blur the picture and gain nothing.</summary>
    private static readonly TimeSpan LeastForDrawing = TimeSpan.FromMilliseconds(6);

    private const double FirstPixels = 400 * 400;

    public DraftQuality Quality { get; private set; } = new(FirstPixels, DrawsOneFacePerPatch: false);

    /// <summary>See <see cref="SceneContext.IsHurried"/>.</summary>
    public bool AreHurried { get; set; }

    /// <summary>Notes how long the latest draft of a scene took, or had taken when it was given up.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="describing">The time that went into the snapshot.</param>
    /// <param name="time">The time after that.</param>
    public void Learn(Scene scene, TimeSpan describing, TimeSpan time)
    {
        TimeSpan allowed = describing < Budget - LeastForDrawing ? Budget - describing : LeastForDrawing;
        double scale = Quality.ScaleFor(scene);
        double speed = allowed / (time + TimeSpan.FromTicks(1));

        // Near the budget nothing changes, so that the picture does not shimmer; and it sharpens slowly.
        if (speed is < 0.9 or > 1.3)
            Quality = Quality with { Pixels = scale * scale * scene.Width * scene.Height * Math.Clamp(speed, 0.1, 1.6) };

        if (speed < 0.9 && scale < 0.5)
            Quality = Quality with { DrawsOneFacePerPatch = true };
    }

    /// <summary>Forgets what was learned, as for another exhibit.</summary>
    public void Reset()
    {
        Quality = new(FirstPixels, DrawsOneFacePerPatch: false);
        AreHurried = false;
    }
}
