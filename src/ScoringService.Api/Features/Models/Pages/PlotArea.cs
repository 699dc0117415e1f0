namespace ScoringService.Api.Features.Models.Pages;

/// <summary>Where things go in a chart whose vertical axis shows shares from zero, in round steps.</summary>
public sealed class PlotArea
{
    public const int Width = 360;
    public const int Height = 240;
    public const int Left = 44;
    public const int Right = Width - 18;
    public const int Top = 26;
    public const int Bottom = Height - 40;

    private const int MaxSteps = 5;

    private static readonly double[] RoundSteps = [0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1];

    private readonly double _step;
    private readonly int _steps;

    public PlotArea(double greatest)
    {
        _step = RoundSteps.FirstOrDefault(step => step * MaxSteps >= greatest, 1.0 / MaxSteps);
        _steps = Math.Clamp((int)Math.Ceiling(greatest / _step), 1, MaxSteps);
    }

    public IEnumerable<double> Ticks => Enumerable.Range(0, _steps + 1).Select(index => index * _step);

    /// <summary>From 0 at the left edge to 1 at the right.</summary>
    public static string X(double part) => Svg.Number(Left + part * (Right - Left));

    public static string Across(double part) => Svg.Number(part * (Right - Left));

    public string Y(double share) => Svg.Number(Bottom - Rise(share));

    public string Up(double share) => Svg.Number(Rise(share));

    private double Rise(double share) => share / (_step * _steps) * (Bottom - Top);
}
