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
        {
            warnings.Add(
                new Warning
                {
                    Code = "interim",
                    Text = prose?.Pick(
                        $"The statement covers {months} months, so its flows are multiplied by 12/{months}. A seasonal business will be misjudged.",
                        $"Звітність охоплює {months} {(months == 3 ? "місяці" : "місяців")}, тому доходи й витрати помножено на 12/{months}. Для сезонного бізнесу оцінка буде викривленою."
                    ),
                }
            );
        }

        return warnings;
    }

    private static Warning Describe(Finding finding, Form form, Language? prose) =>
        new()
        {
            Code = finding switch
            {
                Finding.FailedSum => "controlSum",
                Finding.ForeignLines => "foreignLines",
                _ => "negativeAmount",
            },
            Section = finding.Part switch
            {
                Part.Start => "balance.start",
                Part.End => "balance.end",
                _ => "income",
            },
            Lines = finding switch
            {
                Finding.FailedSum sum => Codes(sum.Lines),
                Finding.ForeignLines foreign => Codes(foreign.Lines),
                _ => Codes(((Finding.NegativeAmount)finding).Item.Lines(form)?.Terms.Select(term => term.Code) ?? []),
            },
            Difference = finding is Finding.FailedSum failed ? Math.Round(failed.Difference, 6) : null,
            Text = prose is { } language ? $"{Place(finding.Part, language)} {Fault(finding, form, language)}" : null,
        };

    private static string[] Codes(IEnumerable<int> lines) =>
        [.. lines.Select(line => line.ToString(CultureInfo.InvariantCulture))];

    private static string Place(Part part, Language language) =>
        part switch
        {
            Part.Start => language.Pick("In the opening balance,", "У балансі на початок року"),
            Part.End => language.Pick("In the closing balance,", "У балансі на кінець періоду"),
            _ => language.Pick("In the income statement,", "У звіті про фінансові результати"),
        };

    private static string Fault(Finding finding, Form form, Language language) =>
        finding switch
        {
            Finding.FailedSum sum => language.Pick(
                $"{sum.Total} = {sum.Parts} does not hold: the difference is {language.Money(sum.Difference)}.",
                $"не виконується рівність {sum.Total} = {sum.Parts}: різниця становить {language.Money(sum.Difference)}."
            )
                + (
                    sum.Lines.Any()
                        ? language.Pick(
                            " Blank lines in this sum count as unknown, not as zero.",
                            " Незаповнені рядки цієї суми вважаються невідомими, а не нульовими."
                        )
                        : ""
                ),
            Finding.ForeignLines foreign => language.Pick(
                $"these lines are not on the {Labels.Of(form, language)} and were not used: {string.Join(", ", foreign.Lines)}. Check the form.",
                $"не враховано рядки, яких не містять {Labels.Of(form, language)}: {string.Join(", ", foreign.Lines)}. Перевірте форму звітності."
            ),
            _ => language.Pick(
                $"the amount of {((Finding.NegativeAmount)finding).Item.Label().En} is negative, which is probably a filing error. It was used as filed.",
                $"показник «{((Finding.NegativeAmount)finding).Item.Label().Uk}» від’ємний, що схоже на помилку у звітності. Його враховано без змін."
            ),
        };
}
