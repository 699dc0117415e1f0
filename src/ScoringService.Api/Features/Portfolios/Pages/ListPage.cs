namespace ScoringService.Api.Features.Portfolios.Pages;

/// <summary>A page of a list of so many rows, counted from 1.</summary>
public readonly record struct ListPage(int Number, int Count)
{
    private const int Size = 25;

    public int Skipped => (Number - 1) * Size;

    public int Last => Math.Min(Count, Number * Size);

    public Range Rows => Skipped..Last;

    /// <summary>A list may have shrunk since its link was made, so a page past its end is its last.</summary>
    public static ListPage Of(int? asked, int count) =>
        new(Math.Clamp(asked ?? 1, 1, Math.Max(1, (count + Size - 1) / Size)), count);
}
