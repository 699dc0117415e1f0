using ScoringService.Core.Analysis;
using ScoringService.Core.Lending;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>A way in which the yearly tests flatter a request, its capacity, or both.</summary>
/// <param name="Code">That of its warning.</param>
/// <param name="OfRequest">What it means for the amount that is asked for.</param>
/// <param name="OfCapacity">What it means for the capacity, which is then rough.</param>
internal sealed record Caveat(string Code, Message? OfRequest, Message? OfCapacity)
{
    public Message Text => Message.Join(new[] { OfRequest, OfCapacity }.Distinct());
}

/// <summary>Finds where a request's terms or assumptions flatter it, and the figures that would hold.</summary>
internal static class Caveats
{
    public static List<Caveat> Of(Proposal asked, decimal? capacity, Language language)
    {
        List<Caveat> caveats =
        [
            .. Slips.InTerms(asked).Select(slip => new Caveat(slip.Code!, slip, capacity > 0 ? slip : null)),
        ];
        if (asked.Years.Count == 0)
            return caveats;

        var (repaid, repaidCapacity) = (asked, capacity);
        if (asked.Terms.New.Any(IsNeverRepaid))
        {
            var facilities = asked.Terms.Facilities.Select(loan =>
                IsNeverRepaid(loan) ? loan with { Repayment = Repayment.Even } : loan
            );
            repaid = new Proposal(
                asked.Filed,
                asked.Terms with
                {
                    Facilities = [.. facilities],
                },
                asked.Policy,
                asked.InForce
            );
            repaidCapacity = capacity > 0 ? CapacitySearch.Run(repaid).Amount : null;
            caveats.Add(NeverRepaid(repaid, repaidCapacity, language));
        }

        caveats.Add(DueTooSoon(repaid, repaidCapacity));
        caveats.Add(Hopes(asked, capacity));
        return caveats.FindAll(caveat => (caveat.OfRequest ?? caveat.OfCapacity) is not null);
    }

    /// <summary>Stock turns back into cash and can repay a line. Fixed assets do not.</summary>
    private static bool IsNeverRepaid(Facility loan) =>
        loan is { Existing: false, IsRevolving: true, Use: LoanUse.FixedAssets };

    private static Caveat NeverRepaid(Proposal repaid, decimal? capacity, Language language)
    {
        var cover = BoundTests.WorstCover(repaid.Years)!.Cover ?? 0;
        var bound = repaid.Bounds.MinDebtServiceCover;
        var times = cover < bound ? language.TimesBelow(Math.Max(0, cover), bound) : language.Times(cover);
        return new Caveat(
            "neverRepaid",
            cover > 0
                ? new Message("appraisal.neverRepaid", ("times", times), ("bound", bound))
                : new Message("appraisal.neverRepaidNoCash"),
            capacity is { } amount ? new Message("capacity.ifRepaid", ("amount", Shown(amount))) : null
        );
    }

    private static Caveat DueTooSoon(Proposal asked, decimal? capacity)
    {
        bool IsShort(decimal amount) => Shortfall(asked.WithAmount(amount)) is not null;

        Message? ofCapacity = null;
        if (capacity is > 0 and { } most && IsShort(most))
        {
            var least = CapacitySearch.LeastAmount(asked.Terms);
            var payable = IsShort(least) ? 0 : Threshold.Between(least, most, IsShort).Below;
            ofCapacity = new Message("capacity.dueTooSoon", ("amount", Shown(payable)));
        }

        return new Caveat("dueTooSoon", Shortfall(asked), ofCapacity);
    }

    /// <summary>
    /// The cover gives a loan that ends in mid-year that whole year's cash. Here cash comes in evenly by month.
    /// </summary>
    private static Message? Shortfall(Proposal proposal)
    {
        var ends = proposal.Terms.New.Where(loan => !loan.IsRevolving).Select(loan => loan.TermMonths);
        var leastCover = Math.Min(1, (decimal)proposal.Bounds.MinDebtServiceCover);
        foreach (var month in ends.Where(month => month % 12 != 0).Distinct().Order())
        {
            // A whole year that cannot be paid is plain from its cover.
            var years = proposal.Years.Take((month + 11) / 12).ToList();
            if (years.Exists(year => year.CashAvailable < leastCover * year.Payments))
                break;

            var held = Money.Of(proposal.Before.Debt.Cash);
            var earned = years.Sum(year => year.CashAvailable * Math.Min(12, month - 12 * (year.Year - 1)) / 12);
            var due = proposal
                .Plan.Schedules.SelectMany(schedule => schedule.Months(years.Count).Take(month))
                .Sum(paid => paid.Interest + paid.Principal);
            if (due > held + earned)
            {
                return new Message(
                    "appraisal.dueTooSoon",
                    ("month", month),
                    ("due", due),
                    ("held", held),
                    ("earned", earned)
                );
            }
        }

        return null;
    }

    private static Caveat Hopes(Proposal asked, decimal? capacity)
    {
        var sober = asked.WithoutHopes();
        var without = capacity > 0 && sober.Forecast != asked.Forecast ? CapacitySearch.Run(sober).Amount : null;
        return new Caveat(
            "restsOnAssumptions",
            asked.Passes && !sober.Passes ? new Message("appraisal.restsOnAssumptions") : null,
            without < capacity ? new Message("capacity.withoutHopes", ("amount", Shown(without.Value))) : null
        );
    }

    private static decimal Shown(decimal capacity) =>
        capacity == 0 ? capacity : Wording.RoundMoney(capacity, MidpointRounding.ToZero);
}
