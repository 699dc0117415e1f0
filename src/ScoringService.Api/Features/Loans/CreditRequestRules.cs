using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Loans;

/// <summary>What is wrong with a request beyond its loans. The route and the Loan screen both go by it.</summary>
internal static class CreditRequestRules
{
    // What the memo's two pages have room for.
    public const int MaxConclusionLength = 1500;
    public const int MaxConclusionLines = 15;
    private const int MaxPurposeLength = 200;
    private const int MaxGuarantors = 10;

    public static IEnumerable<FieldError> FaultsInTexts(string conclusion, string purpose)
    {
        if (FaultIn(purpose, MaxPurposeLength) is { } inPurpose)
            yield return new FieldError("purpose", inPurpose);
        if (FaultIn(conclusion, MaxConclusionLength) is { } inConclusion)
            yield return new FieldError("conclusion", inConclusion);
        var lines = conclusion.Count(letter => letter == '\n') + 1;
        if (lines > MaxConclusionLines)
        {
            var fault = new Message("loan.tooManyLines", ("lines", lines), ("most", MaxConclusionLines));
            yield return new FieldError("conclusion", fault);
        }
    }

    public static IEnumerable<FieldError> FaultsInCovenants(CreditRequest request)
    {
        HashSet<CovenantMetric> seen = [];
        foreach (var (index, terms) in (request.Covenants ?? []).Index())
        {
            if (terms.Read(out var fault) is not { } covenant)
                yield return new($"covenants[{index}].{fault!.Path}", fault.Message);
            else if (!seen.Add(covenant.Metric))
                yield return new($"covenants[{index}].metric", new("covenant.repeated", ("metric", covenant.Metric)));
        }
    }

    public static IEnumerable<FieldError> FaultsInGuarantors(CreditRequest request, Edrpou firm)
    {
        if (request.Guarantors?.Count > MaxGuarantors)
            return [new("guarantors", new Message("appraisal.tooMany", ("most", MaxGuarantors)))];

        HashSet<Edrpou> seen = [];
        Message? FaultIn(string text) =>
            Edrpou.Read(text, out var code)
            ?? (
                code == firm ? new Message("guarantor.itself")
                : seen.Add(code) ? null
                : new Message("guarantor.repeated", ("code", code))
            );

        return
        [
            .. from entry in (request.Guarantors ?? []).Index()
            let fault = FaultIn(entry.Item)
            where fault is not null
            select new FieldError($"guarantors[{entry.Index}]", fault),
        ];
    }

    private static Message? FaultIn(string text, int most) =>
        text.Length > most ? new Message("loan.tooLong", ("most", most), ("excess", text.Length - most))
        : text.Any(letter => char.IsControl(letter) && letter is not ('\n' or '\t')) ? new Message("record.notText")
        : null;
}
