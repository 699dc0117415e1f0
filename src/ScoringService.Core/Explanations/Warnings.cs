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
        var months = figures.Rated.Months;
        if (
            figures.Findings.Count == 0
            && months == 12
            && !figures.IsTrailing
            && figures.Statement is { Consolidated: false, Averaged: false }
        )
        {
            return [];
        }

        List<Warning> warnings = [.. figures.Findings.Select(finding => Describe(finding, figures, prose))];
        if (months != 12)
            warnings.Add(Scaled(months, figures.WhyScaled, prose));
        if (figures.IsTrailing)
            warnings.AddRange(ComparativeWarnings.OfTrailing(figures.Statement, prose));
        if (figures.Statement.Consolidated)
            warnings.Add(new Warning { Code = "consolidated", Text = prose?.Say("warning.consolidated") });
        if (figures.Statement.Averaged)
            warnings.Add(new Warning { Code = "averagedBalances", Text = prose?.Say("warning.averaged") });
        return warnings;
    }

    private static Warning Scaled(int months, TrailingFault? fault, Language? prose) =>
        new()
        {
            Code = "interim",
            Section = fault?.Section,
            Lines = fault?.Line is { } line ? Codes([line]) : null,
            Text = prose is { } language
                ? Message.Join(new Message("warning.interim", ("months", months)), fault?.Cause).In(language)
                : null,
        };

    private static Warning Describe(Finding finding, Figures figures, Language? prose) =>
        finding switch
        {
            Finding.FailedSum sum => Describe(sum, prose),
            Finding.ForeignLines foreign => Describe(foreign, figures.Form, prose),
            Finding.NegativeAmount negative => Describe(negative, figures.Form, prose),
            Finding.Implausible odd => new Warning
            {
                Code = "implausible",
                Section = PathOf(odd.Part),
                Text = prose is { } language ? Describe(odd.Slip, figures).In(language) : null,
            },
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
                ("amount", Math.Round(sum.TotalAmount, 1)),
                ("others", Math.Round(sum.TotalAmount - sum.Difference, 1)),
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

    private static Message Describe(Slip slip, Figures figures)
    {
        if (figures.IsTrailing)
            figures = figures.AsFiled;
        var assets = figures[Item.TotalAssets];
        var opening = figures.Read(Item.TotalAssets, Basis.Start);
        var revenue = figures[Item.Revenue] * figures.Statement.Months / 12;
        var form = Message.For(figures.Form);
        return slip switch
        {
            Slip.StatementInHryvnias => new Message("implausible.statement", ("assets", assets), ("form", form)),
            Slip.IncomeInHryvnias => new Message("implausible.income", ("revenue", revenue), ("assets", assets)),
            Slip.RevenuePastForm => new Message("implausible.revenue", ("revenue", revenue), ("form", form)),
            Slip.OpeningInHryvnias => new Message("implausible.opening", ("opening", opening), ("closing", assets)),
            Slip.ClosingInHryvnias => new Message("implausible.closing", ("opening", opening), ("closing", assets)),
            _ => new Message(
                "implausible.marketValue",
                ("value", figures[Item.MarketValueOfEquity]),
                ("assets", assets)
            ),
        };
    }

    private static string PathOf(StatementPart part) =>
        part switch
        {
            StatementPart.Start => "balance.start",
            StatementPart.End => "balance.end",
            _ => "income",
        };

    private static string[] Codes(IEnumerable<int> lines) =>
        [.. lines.Select(line => line.ToString(CultureInfo.InvariantCulture))];
}
