namespace ScoringService.Filings.Pdf;

/// <summary>A form found in a PDF.</summary>
internal sealed class PrintedForm(FormCaption caption, int page, int number)
{
    public FormCaption Caption => caption;

    /// <summary>Where its table starts.</summary>
    public int Page { get; } = page;

    public int LastPage { get; set; } = page;

    /// <summary>Counts from 1 the forms of its number that start on its page.</summary>
    public int Ordinal { get; init; } = 1;

    /// <summary>1 is the balance, 2 the income statement, 3 cash flows and 4 equity, as their codes begin.</summary>
    public int Number => number;

    public List<(TableHeading Heading, List<PrintedRow> Rows)> Tables { get; } = [];

    public IEnumerable<int> Codes => Tables.SelectMany(table => table.Rows).Select(row => row.Code).OfType<int>();

    public bool IsOn(int onePage) => onePage >= Page && onePage <= LastPage;

    /// <summary>False when a table starts the codes again, or is under the name of another firm.</summary>
    public bool IsCarriedOnBy(int firstCode, FormCaption above) =>
        firstCode / 1000 == number
        && firstCode > Codes.Last()
        && (above.Edrpou is null || caption.Edrpou is null || above.Edrpou == caption.Edrpou);

    /// <summary>False for the extracts that notes to the statements quote, and for a form that was cut short.</summary>
    public bool ReachesItsTotal => Codes.Any(code => code is 1900 or 1695 or 2350 or 2355) && Codes.Min() % 1000 < 200;
}
