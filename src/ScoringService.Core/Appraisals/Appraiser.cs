using ScoringService.Core.Explanations;
using ScoringService.Core.Lending;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Appraisals;

/// <summary>Appraises requests for credit under a policy.</summary>
/// <param name="policy">It gives whatever a request leaves out.</param>
/// <param name="prose">With no language, a result has no words.</param>
internal sealed class Appraiser(Policy policy, Language? prose)
{
    /// <summary>The largest loan on these terms, repaid in even parts, beside the debt that is assumed.</summary>
    public Capacity CapacityOf(FinancialPosition firm, LoanTerms terms, OwnBounds? bounds = null)
    {
        var request = new AppraisalTerms { Facilities = [terms.AsFacility(Threshold.MinAmount)], Bounds = bounds };
        var asked = new Proposal(firm, request, policy);
        var found = CapacitySearch.Run(asked);
        return found.Describe(Caveats.Of(asked, found.Amount, prose ?? Language.En), prose);
    }

    /// <param name="firm">As it filed.</param>
    /// <param name="terms">They must be possible ones, with a new facility.</param>
    /// <param name="inForce">The final grade of a stored firm.</param>
    public Appraisal Appraise(FinancialPosition firm, AppraisalTerms terms, GradeInForce? inForce = null)
    {
        var asked = new Proposal(firm, terms, policy, inForce);
        var isInDefault = inForce?.Final.Grade == FinalGrade.Default;
        var found = CapacitySearch.Run(asked);
        var caveats = Caveats.Of(asked, isInDefault ? 0 : found.Amount, prose ?? Language.En);
        var stress = StressTest.Of(asked);
        var probability = inForce?.Final.DefaultProbability ?? policy.DefaultProbability.Of(firm.Grade);
        var loss = CreditLoss.Of(terms.New.Sum(loan => loan.Drawn), 0, terms.Collateral ?? [], probability, policy);
        var isStandIn = policy.StandIns.Contains(inForce?.Final.Grade.Key() ?? DefaultProbabilities.KeyOf(firm.Grade));
        var appraisal = new Appraisal
        {
            PolicyVersion = policy.Version,
            Verdict = asked.Passes ? LoanVerdict.Within : LoanVerdict.Outside,
            DecidedBy = Decider(asked, found).CamelCase(),
            Text = Say(language => Verdict(asked, found, language)),
            Tests = BoundTests.Of(asked, prose),
            Capacity = found.Describe(caveats, prose),
            Remedies = inForce?.Obstacle is not null ? [] : LoanRemedies.For(asked, found.Amount, prose),
            Years = asked.Years,
            Stress = stress,
            Security = SecurityOf(terms, loss, probability, isStandIn),
            Basis = BasisOf(asked),
            Bounds = asked.Bounds,
            Facilities = [.. asked.Plan.Schedules.Select((schedule, index) => Scheduled(schedule, index, terms))],
            Warnings = [.. AppraisalWarnings.Of(asked, caveats, stress, prose), .. Warnings.For(firm.Figures, prose)],
            Notes = prose is { } language
                ? [.. new Workings(asked, language).Of(stress, loss, probability).Select(note => note.In(language))]
                : null,
        };
        return inForce?.Obstacle is null ? appraisal : Refused(appraisal, inForce);
    }

    /// <summary>An assumed facility under the name that people know it by.</summary>
    public static Facility Named(Facility assumed, Language language) =>
        assumed with
        {
            Name = Message.For(Wording.ParseName<DebtPart>(assumed.Name)!.Value).In(language),
        };

    /// <summary>
    /// Far too large a loan fails several tests. The one that sets the capacity is the real obstacle.
    /// </summary>
    private static CapacityLimit Decider(Proposal asked, CapacitySearch found) =>
        asked.Failure is { } failure && !asked.Broken().Contains(found.Limit) ? failure : found.Limit;

    private static Message Verdict(Proposal asked, CapacitySearch found, Language language)
    {
        if (asked.Failure is not { } failure)
        {
            var nearest = found.Limit <= CapacityLimit.NetDebtToEbitda ? found.Limit : CapacityLimit.NetDebtToEbitda;
            return Message.Join(new Message("appraisal.within"), BoundTests.Say(asked, nearest, language));
        }

        var isUnknown = failure is CapacityLimit.NotRated or CapacityLimit.UnknownFigures;
        var decider = Decider(asked, found);
        return Message.Join(
            new Message(isUnknown ? "appraisal.unknown" : "appraisal.outside"),
            decider <= CapacityLimit.NetDebtToEbitda
                ? BoundTests.Say(asked, decider, language)
                : CapacityText.Obstacle(asked, language)
        );
    }

    private static AppraisalBasis BasisOf(Proposal asked)
    {
        var (figures, debt) = (asked.Filed.Figures, asked.Filed.Debt);
        return new AppraisalBasis
        {
            Year = figures.Statement.Year,
            Months = figures.Statement.Months,
            Flows = figures.FlowBasis,
            Grade = asked.Filed.Grade,
            Revenue = Money.IfKnown(figures[Item.Revenue]),
            Ebitda = Money.IfKnown(debt.Ebitda),
            IncomeTax = debt.IncomeTax,
            Uncollected = debt.Uncollected,
            WorkingCapital = debt.WorkingCapital,
            Room = asked.Plan.Room,
            Debt = Money.IfKnown(debt.Debt),
            Interest = Money.IfKnown(debt.Interest),
            Cash = Money.IfKnown(debt.Cash),
            Equity = Money.IfKnown(figures[Item.Equity]),
        };
    }

    /// <summary>An old statement keeps its capacity, as a guide to what a new one might allow.</summary>
    private Appraisal Refused(Appraisal appraisal, GradeInForce inForce)
    {
        var (text, noCapacity) = inForce.Obstacle switch
        {
            GradeInForce.InBankruptcy => (new Message("appraisal.bankrupt"), new Message("capacity.bankrupt")),
            GradeInForce.InDefault => (
                Message.Join(new Message("appraisal.inDefault"), inForce.Why),
                new Message("capacity.inDefault")
            ),
            _ => (new Message("appraisal.tooOld", ("months", policy.MaxStatementAgeMonths)), (Message?)null),
        };
        return appraisal with
        {
            Verdict = LoanVerdict.Outside,
            DecidedBy = inForce.Obstacle!,
            Text = Say(_ => text),
            Capacity = noCapacity is null
                ? appraisal.Capacity with
                {
                    Rough = appraisal.Capacity.Amount > 0,
                }
                : new Capacity
                {
                    Amount = 0,
                    LimitedBy = CapacityLimit.Grade,
                    Rough = false,
                    Text = Say(_ => noCapacity),
                },
        };
    }

    private ScheduledFacility Scheduled(Schedule schedule, int index, AppraisalTerms terms)
    {
        var isAssumed = index >= terms.Facilities.Count;
        var facility = isAssumed ? Named(schedule.Facility, prose ?? Language.En) : schedule.Facility;
        return new ScheduledFacility(facility) { Assumed = isAssumed, Schedule = schedule.Months(terms.Years) };
    }

    private Security SecurityOf(AppraisalTerms terms, CreditLoss loss, decimal probability, bool isStandIn)
    {
        var value = terms.Collateral?.Sum(pledge => pledge.Value) ?? 0;
        return new Security
        {
            Value = value,
            Counted = loss.Counted,
            LoanToValue = Projection.Ratio(loss.ExposureAtDefault, value),
            ExposureAtDefault = loss.ExposureAtDefault,
            Unsecured = loss.Unsecured,
            DefaultProbability = probability,
            StandIn = isStandIn,
            ExpectedLoss = loss.Expected,
            Text = Say(_ =>
                Message.Join(new Message("appraisal.notIfrs9"), isStandIn ? new Message("appraisal.standIn") : null)
            ),
        };
    }

    private string? Say(Func<Language, Message> text) => prose is { } language ? text(language).In(language) : null;
}
