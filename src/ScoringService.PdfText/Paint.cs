using System.Numerics;
using UglyToad.PdfPig.Graphics.Colors;

namespace ScoringService.PdfText;

/// <summary>What a letter or a shape is drawn with.</summary>
/// <param name="Colour">Red, green and blue from 0 to 1. Null for a gradient, a pattern or a picture.</param>
/// <param name="Opacity">From 0 to 1.</param>
internal readonly record struct Paint(Vector3? Colour, float Opacity)
{
    // #E8E8E8 on white is about the faintest that can be made out.
    private const float MinContrast = 0.09f;

    /// <summary>As 0xRRGGBB, with black for a colour that is not known.</summary>
    public int Rgb => Colour * 255 is { } rgb ? ((int)rgb.X << 16) | ((int)rgb.Y << 8) | (int)rgb.Z : 0;

    public static Paint Of(IColor? colour, double opacity)
    {
        if (colour is null or PatternColor)
            return new Paint(null, (float)opacity);
        var (red, green, blue) = colour.ToRGBValues();
        var rgb = new Vector3((float)red, (float)green, (float)blue);
        return new Paint(Vector3.Clamp(rgb, Vector3.Zero, Vector3.One), (float)opacity);
    }

    /// <summary>The colour that results. It is not known where either of the two is not.</summary>
    public Vector3? Over(Vector3? ground) => Opacity >= 1 ? Colour : Colour * Opacity + ground * (1 - Opacity);

    public bool ShowsOn(Vector3? ground)
    {
        if (Colour - ground is not { } difference)
            return Opacity >= MinContrast;
        var contrast = Vector3.Abs(difference) * Opacity;
        return Math.Max(contrast.X, Math.Max(contrast.Y, contrast.Z)) >= MinContrast;
    }
}
