using System.Text.Json;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Models;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Loans;

/// <summary>The credit that a stored firm asks for, and what the analyst proposes. Amounts are thousands of hryvnias.</summary>
internal sealed record CreditRequest : AppraisalTerms
{
    /// <summary>The analyst's, in up to 1,500 characters and 15 lines, which is what the memo has room for.</summary>
    public required string Conclusion { get; init; }

    /// <summary>What the credit is for, in up to 200 characters.</summary>
    public string? Purpose { get; init; }

    /// <summary>One at most on each metric.</summary>
    public IReadOnlyList<CovenantTerms>? Covenants { get; init; }

    /// <summary>The EDRPOU codes of up to 10 other stored firms. They bear on neither the verdict nor the loss.</summary>
    public IReadOnlyList<string>? Guarantors { get; init; }

    /// <summary>The id of the firm's appraisal that this one revises.</summary>
    public long? Replaces { get; init; }

    /// <summary>Of a request that has no fault.</summary>
    internal List<Covenant> Agreed => [.. (Covenants ?? []).Select(terms => terms.Read(out _)!.Value)];

    internal IEnumerable<Edrpou> GuarantorCodes => (Guarantors ?? []).Select(Edrpou.Parse);
}

/// <summary>A bound that the borrower undertakes to keep.</summary>
internal record CovenantTerms
{
    private const double MaxTimes = 100;

    /// <summary>debtServiceCover, netDebtToEbitda, equityToAssets, currentRatio or grade. More may be added.</summary>
    public required string Metric { get; init; }

    /// <summary>
    /// The least debtServiceCover, equityToAssets (a fraction) or currentRatio. For grade, a letter from A to D: the
    /// worst that is allowed.
    /// </summary>
    public JsonElement? Min { get; init; }

    /// <summary>The most netDebtToEbitda. For grade, it means the same as `min`.</summary>
    public JsonElement? Max { get; init; }

    public static CovenantTerms Of(Covenant covenant)
    {
        var terms = new CovenantTerms { Metric = covenant.Metric.CamelCase() };
        return covenant.Metric switch
        {
            CovenantMetric.Grade => terms with { Min = JsonSerializer.SerializeToElement($"{(Grade)covenant.Bound}") },
            _ when covenant.IsMaximum => terms with { Max = JsonSerializer.SerializeToElement(covenant.Bound) },
            _ => terms with { Min = JsonSerializer.SerializeToElement(covenant.Bound) },
        };
    }

    /// <summary>Null when it has a fault, whose path is then that of one of its fields.</summary>
    internal Covenant? Read(out FieldError? fault)
    {
        fault = null;
        if (Wording.ParseName<CovenantMetric>(Metric) is not { } metric)
        {
            fault = new("metric", new Message("body.expectedChoice", ("choices", Wording.Names<CovenantMetric>())));
            return null;
        }

        var isMaximum = metric == CovenantMetric.Grade ? Max is not null : new Covenant(metric, 0).IsMaximum;
        var (field, given, other) = isMaximum ? ("max", Max, Min) : ("min", Min, Max);
        if (given is not { } bound || other is not null)
            fault = new(field, new Message("covenant.oneBound", ("metric", metric), ("field", field)));
        else if (BoundIn(bound, metric) is { } number)
            return new Covenant(metric, number);
        else
            fault = new(field, RangeOf(metric));
        return null;
    }

    private static double? BoundIn(JsonElement bound, CovenantMetric metric) =>
        (metric, bound.ValueKind) switch
        {
            (CovenantMetric.Grade, JsonValueKind.String)
                when Wording.ParseName<Grade>(bound.GetString()) is < Grade.E and var grade => (int)grade,
            (not CovenantMetric.Grade, JsonValueKind.Number)
                when bound.TryGetDouble(out var number)
                    && number >= 0
                    && number <= (metric == CovenantMetric.EquityToAssets ? 1 : MaxTimes) => Math.Round(number, 4),
            _ => null,
        };

    private static Message RangeOf(CovenantMetric metric) =>
        metric switch
        {
            CovenantMetric.Grade => new Message("covenant.notAGrade"),
            CovenantMetric.EquityToAssets => new Message("covenant.notAFraction"),
            _ => new Message("covenant.notARatio", ("most", MaxTimes)),
        };
}
