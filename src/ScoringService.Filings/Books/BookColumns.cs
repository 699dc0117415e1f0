using System.Text.RegularExpressions;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Where a book's table has what. A column that it lacks is −1.</summary>
internal sealed partial record BookColumns(int Code, int Exposure, int Unit, int Currency, StatedUnit? HeadingUnit)
{
    /// <summary>Null for a row that is no header, such as a title that gives the bank's own code.</summary>
    public static BookColumns? In(Row row)
    {
        var names = Array.ConvertAll(row.Cells, Name);
        if (!row.Cells.Any(IsCode) || row.HoldsAmounts())
            return null;

        // A list of loans often has the sum granted beside the sum owed.
        var exposure = Only(row, column => Owed().IsMatch(names[column]));
        if (exposure < 0)
            exposure = Only(row, column => Amount().IsMatch(names[column]));
        return new BookColumns(
            Only(row, column => IsCode(row[column])),
            exposure,
            Only(row, column => Headings.FieldOf(row[column]) == Field.Unit),
            Only(row, column => names[column] is "currency" or "валюта" or "валюта кредиту" or "код валюти"),
            UnitText.In(Words.Of(row[exposure].Text))
        );
    }

    private static bool IsCode(Cell heading) =>
        Headings.FieldOf(heading) == Field.Edrpou || CodeName().IsMatch(Name(heading));

    /// <summary>A heading without its unit and its date.</summary>
    private static string Name(Cell heading)
    {
        var words = Words.Of(heading.Text).Replace('_', ' ');
        UnitText.Take(ref words);
        return Tail().Replace(Words.Bare(words), "");
    }

    private static int Only(Row row, Func<int, bool> matches) =>
        Enumerable.Range(0, row.Cells.Length).Where(matches).ToList() switch
        {
            [] => -1,
            [var only] => only,
            var several => throw TableHeader.Repeated(row, several[0], several[1]),
        };

    [GeneratedRegex(@"^((код )?(за )?[єе]дрпоу( позичальника| клієнта| боржника| [ір]\w+)?|edrpou code)$")]
    private static partial Regex CodeName();

    // Whole headings only, since overdue debt and the sum of collateral are not the exposure.
    [GeneratedRegex(
        "^((total |credit )?exposure|ead|outstanding( balance| amount)?|(кредитна )?експозиція"
            + "|((кредитна|загальна|поточна) )?заборгованість( за кредит(ом|ами))?"
            + "|(сума|залишок) (заборгованості|боргу)|залишок кредиту)$"
    )]
    private static partial Regex Owed();

    [GeneratedRegex("^((loan )?(amount|balance)|loan|debt|сума( кредиту)?|залишок|борг|кредит)$")]
    private static partial Regex Amount();

    [GeneratedRegex("( (станом|на|в|у|in|at|as|of|р|року|екв|еквівалент|[0-9]+))+$")]
    private static partial Regex Tail();
}
