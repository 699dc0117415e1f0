using System.Diagnostics.CodeAnalysis;
using FluentValidation;
using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Loans;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Appraisals;

/// <summary>A covenant of an approved appraisal, with its result in each later period.</summary>
internal sealed record CovenantView : CovenantTerms
{
    [SetsRequiredMembers]
    public CovenantView(CovenantHistory history, Language language)
        : base(Of(history.Covenant))
    {
        Metric = history.Covenant.Metric.CamelCase();
        (Appraisal, Until, InForce) = (history.Agreed.Appraisal, history.Agreed.Until, history.IsInForce);
        (Status, Watched, BreachKey) = (history.Status.CamelCase(), history.IsWatched, history.BreachKey);
        Text = CovenantWords.Of(history.Covenant).In(language);
        Results = [.. history.Results.Select(result => new PeriodResult(result, history.WaiverOf(result), language))];
    }

    /// <summary>The appraisal's id.</summary>
    public long Appraisal { get; }

    /// <summary>The covenant in words.</summary>
    public string Text { get; }

    /// <summary>The day on which the last new facility ends, or on which a revision was approved.</summary>
    public DateOnly Until { get; }

    /// <summary>False once the facilities have ended, or a revision has been approved.</summary>
    public bool InForce { get; }

    /// <summary>met, breached, unknown or overdue. More may be added.</summary>
    public string Status { get; }

    /// <summary>True while a breach is neither mended nor waived, and so is on the watch list.</summary>
    public bool Watched { get; }

    /// <summary>Stays the same while that breach does. A waiver may quote it.</summary>
    public string? BreachKey { get; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<PeriodResult> Results { get; }
}

/// <summary>A covenant tested on a period.</summary>
internal sealed class PeriodResult(CovenantResult result, Decision? waiver, Language language)
{
    /// <summary>The period's year.</summary>
    public int Year => result.Period.Year;

    /// <summary>Its months: 12 for a year.</summary>
    public int Months => result.Period.Months;

    /// <summary>met, breached or unknown. More may be added.</summary>
    public string Status => CovenantHistory.StatusOf(result).CamelCase();

    /// <summary>The ratio. Absent when it is unknown or has no meaning, and `text` says which.</summary>
    public double? Value => !IsGrade && double.IsFinite(result.Value) ? result.Value : null;

    /// <summary>For a covenant on the grade: the final grade for the latest period, and else the period's own.</summary>
    public FinalGrade? Grade => IsGrade && result.IsKnown ? (FinalGrade)result.Value : null;

    /// <summary>True when it rests on an interim's flows scaled to a year. Such a result mends no breach.</summary>
    public bool Rough => result.IsRough;

    /// <summary>The result in words.</summary>
    public string Text => CovenantWords.Of(result).In(language);

    /// <summary>Set when this breach is waived. Its `comment` is the reason.</summary>
    public DecisionView? Waiver => DecisionView.From(waiver);

    private bool IsGrade => result.Covenant.Metric == CovenantMetric.Grade;
}

/// <summary>An approver's leave for a covenant's latest breach.</summary>
internal sealed record WaiverRequest
{
    /// <summary>The covenant's.</summary>
    public required string Metric { get; init; }

    /// <summary>Why, in up to 2,000 characters.</summary>
    public required string Reason { get; init; }

    /// <summary>The covenant's `breachKey` as it was read. If the breach has changed since, the answer is a 409.</summary>
    public string? BreachKey { get; init; }
}

internal sealed class WaiverRequestValidator : AbstractValidator<WaiverRequest>
{
    public WaiverRequestValidator() => RuleFor(request => request.Reason).NotEmpty().FreeText();
}
