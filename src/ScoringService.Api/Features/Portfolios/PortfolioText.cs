using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>Says what would make a portfolio's totals mislead, and why a firm is on its watch list.</summary>
internal static class PortfolioText
{
    public static IReadOnlyList<Message> Cautions(this PortfolioView view) => [.. CautionsAbout(view)];

    public static Borrower WithReason(this Borrower firm, int year, Language language) =>
        firm.Watch is { } watch
            ? firm with
            {
                Reason = new WatchReason(watch.Code, ReasonOf(firm, watch, year).In(language)),
            }
            : firm;

    private static IEnumerable<Message> CautionsAbout(PortfolioView view)
    {
        var firms = view.Count(BorrowerFilter.Everyone).Firms;
        var notRecorded = view.Count(new BorrowerFilter { Grade = GradeGroup.NotRecorded }).Firms;
        if (notRecorded > 0)
            yield return new Message("portfolio.notRecorded", ("count", notRecorded)) { Code = "notRecorded" };
        if (view.StaleRatings > 0)
            yield return new Message("portfolio.staleRatings", ("count", view.StaleRatings)) { Code = "stale" };

        var notYet = view.Moves.Where(move => move is { From: not GradeGroup.NoFiling, To: GradeGroup.NoFiling });
        if (2 * notYet.Sum(move => move.Firms) > firms)
        {
            yield return new Message("portfolio.fewFilings", ("year", view.Year), ("before", view.Year - 1))
            {
                Code = "fewFilings",
            };
        }

        if (view.BlankExposures is > 0 and var blank && blank < firms)
            yield return new Message("portfolio.blankExposures", ("count", blank)) { Code = "blankExposures" };

        // A loan is among the borrower's liabilities, so few borrowers owe the bank more than they own.
        if (view.ExposuresExceedAssets)
            yield return new Message("portfolio.exposureAboveAssets") { Code = "implausible" };
    }

    private static Message ReasonOf(Borrower firm, WatchFacts watch, int year) =>
        watch.Code switch
        {
            WatchCode.InBankruptcy => new Message("watch.inBankruptcy", ("date", watch.BankruptOn)),
            WatchCode.NoRecentFiling => OfSilence(year, firm.LastFiledYear, watch.LastGrade),
            WatchCode.NoLongerRated => Message.Join(
                new Message("watch.noLongerRated", ("before", $"{firm.PreviousGrade}")),
                CauseOf(watch.NotRated)
            ),
            _ => OfGrade(firm),
        };

    private static Message OfGrade(Borrower firm)
    {
        var (grade, before) = ($"{firm.Grade}", $"{firm.PreviousGrade}");
        var fall = firm.PreviousGrade > GradeGroup.E ? null : (int?)(firm.Grade - firm.PreviousGrade);
        return fall switch
        {
            null => new Message("watch.weak", ("grade", grade)),
            0 => new Message("watch.stillWeak", ("grade", grade)),
            < 0 => new Message("watch.roseButWeak", ("grade", grade), ("before", before)),
            _ => new Message("watch.fell", ("count", fall), ("grade", grade), ("before", before)),
        };
    }

    private static Message OfSilence(int year, int? last, Grade? lastGrade)
    {
        if (last is null)
            return new Message("watch.neverFiled");
        return lastGrade is not { } grade
            ? new Message("watch.silent", ("year", year), ("last", last))
            : new Message("watch.silentWithGrade", ("year", year), ("last", last), ("grade", $"{grade}"));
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
