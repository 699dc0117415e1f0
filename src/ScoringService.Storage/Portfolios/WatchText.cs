using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Text;

namespace ScoringService.Storage.Portfolios;

/// <summary>A firm's latest statement up to the portfolio's year.</summary>
internal sealed record LastFiling(short Year, Grade? Grade, NotRatedCode? NotRated);

/// <summary>Says why a firm is on the watch list.</summary>
internal static class WatchText
{
    public static Message Of(PortfolioEntry firm, int year, LastFiling? last, DateOnly? bankruptOn) =>
        firm.Watch switch
        {
            WatchCode.InBankruptcy => new Message("watch.inBankruptcy", ("date", bankruptOn)),
            WatchCode.NoRecentFiling => OfSilence(year, last),
            WatchCode.NoLongerRated => Message.Join(
                new Message("watch.noLongerRated", ("before", $"{firm.Before}")),
                CauseOf(last?.NotRated)
            ),
            _ => OfGrade(firm),
        };

    private static Message OfGrade(PortfolioEntry firm)
    {
        var grade = $"{firm.Now}";
        var before = $"{firm.Before}";
        if (firm.Before > GradeGroup.E)
            return new Message("watch.weak", ("grade", grade));
        return (firm.Now - firm.Before) switch
        {
            0 => new Message("watch.stillWeak", ("grade", grade)),
            < 0 => new Message("watch.roseButWeak", ("grade", grade), ("before", before)),
            var fall => new Message("watch.fell", ("count", fall), ("grade", grade), ("before", before)),
        };
    }

    private static Message OfSilence(int year, LastFiling? last)
    {
        if (last is null)
            return new Message("watch.neverFiled");
        return last.Grade is not { } grade
            ? new Message("watch.silent", ("year", year), ("last", last.Year))
            : new Message("watch.silentWithGrade", ("year", year), ("last", last.Year), ("grade", $"{grade}"));
    }

    private static Message? CauseOf(NotRatedCode? code) =>
        code switch
        {
            NotRatedCode.NoActivity => new Message("watch.noActivity"),
            NotRatedCode.OutOfScope => new Message("watch.outOfScope"),
            NotRatedCode.Incomplete => new Message("watch.incomplete"),
            _ => null,
        };
}
