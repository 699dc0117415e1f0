using System.Diagnostics;
using System.Globalization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Puts a statement's faults into words.</summary>
internal static class Warnings
{
    public static IReadOnlyList<Warning> For(Figures figures, Language? prose)
    {
        var months = figures.Statement.Months;
        if (figures.Findings.Count == 0 && months == 12)
            return [];

        List<Warning> warnings = [.. figures.Findings.Select(finding => Describe(finding, figures.Form, prose))];
        if (months != 12)
            warnings.Add(new Warning { Code = "interim", Text = prose?.Say("warning.interim", ("months", months)) });
        return warnings;
    }

    private static Warning Describe(Finding finding, Form form, Language? prose) =>
        finding switch
        {
            Finding.FailedSum sum => Describe(sum, prose),
            Finding.ForeignLines foreign => Describe(foreign, form, prose),
            Finding.NegativeAmount negative => Describe(negative, form, prose),
            _ => throw new UnreachableException(),
        };

    private static Warning Describe(Finding.FailedSum sum, Language? prose) =>
        new()
        {
            Code = "controlSum",
            Section = PathOf(sum.Part),
            Lines = Codes(sum.Lines),
            Difference = Math.Round(sum.Difference, 6),
            Text = prose?.Say(
                sum.Lines.Any() ? "warning.failedSum" : "warning.failedIdentity",
                ("place", Message.For(sum.Part)),
                ("total", Wording.WithMinus(sum.Total)),
                ("parts", Wording.WithMinus(sum.Parts)),
                ("difference", Math.Round(sum.Difference, 1))
            ),
        };

    private static Warning Describe(Finding.ForeignLines foreign, Form form, Language? prose) =>
        new()
        {
            Code = "foreignLines",
            Section = PathOf(foreign.Part),
            Lines = Codes(foreign.Lines),
            Text = prose?.Say("warning.foreignLines", ("form", Message.For(form)), ("lines", foreign.Lines)),
        };

    private static Warning Describe(Finding.NegativeAmount negative, Form form, Language? prose) =>
        new()
        {
            Code = "negativeAmount",
            Section = PathOf(negative.Part),
            Lines = Codes(negative.Item.Lines(form)?.Terms.Select(term => term.Code) ?? []),
            Text = prose?.Say(
                "warning.negativeAmount",
                ("place", Message.For(negative.Part)),
                ("item", negative.Item.Label())
            ),
        };

    private static string PathOf(Part part) =>
        part switch
        {
            Part.Start => "balance.start",
            Part.End => "balance.end",
            _ => "income",
        };

    private static string[] Codes(IEnumerable<int> lines) =>
        [.. lines.Select(line => line.ToString(CultureInfo.InvariantCulture))];
}
