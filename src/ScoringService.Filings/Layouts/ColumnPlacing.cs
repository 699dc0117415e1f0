using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>Decides the firm, period and unit of a block's columns: by heading, then title, then request.</summary>
internal sealed class ColumnPlacing(Block block, RequestedDetails asked)
{
    private FormTitle Title => block.Title;

    /// <summary>Leaves out the columns that are a plan or a change, or are not understood.</summary>
    public List<PlacedColumn> Place()
    {
        // With a column of years or firms, each row has a period or a firm of its own.
        if (block.Columns.Exists(column => IsOfRows(column) && block.HasAmountsIn(column)))
            return [];

        var placed = block.Columns.Select(Place).OfType<PlacedColumn>().ToList();
        if (placed.Select(OtherFirm).FirstOrDefault(fault => fault is not null) is { } twoFirms)
            placed = placed.ConvertAll(column => column with { Fault = twoFirms });
        placed = placed.ConvertAll(column => AsComparative(column, placed));
        var sure = placed.FindAll(IsSure);
        placed.RemoveAll(column => !IsSure(column) && sure.Exists(other => AreRivals(column, other)));
        return placed.Exists(column => column.IsOwn) ? placed.ConvertAll(column => WithRival(column, placed)) : [];
    }

    private static bool IsOfRows(AmountColumn column) =>
        Headings.FieldOf(new Cell(column.Heading.Text)) is Field.Edrpou or Field.Months;

    private static bool IsSure(PlacedColumn column) =>
        column.Column.Heading is { IsUnderstood: true, Period: not { IsLaterQuarter: true } };

    private static bool AreRivals(PlacedColumn one, PlacedColumn other) =>
        (one.Firm, one.Period.Year, one.LastMonth, one.Role)
        == (other.Firm, other.Period.Year, other.LastMonth, other.Role);

    /// <summary>Two columns for one period would fill each other's blanks.</summary>
    private PlacedColumn WithRival(PlacedColumn column, List<PlacedColumn> all)
    {
        bool Differs(PlacedColumn other) =>
            block.HasAmountsIn(other.Column)
            && block.Lines.Exists(line => other.Column.In(line.Row) != column.Column.In(line.Row));
        var rival = all.TakeWhile(other => other != column)
            .FirstOrDefault(other => AreRivals(column, other) && Differs(other));
        if (rival is null || !block.HasAmountsIn(column.Column))
            return column;
        var fault = new Message(
            "table.rivalColumns",
            ("first", Cells.Letters(rival.Column.Column)),
            ("second", Cells.Letters(column.Column.Column)),
            ("text", column.Column.Heading.Text)
        );
        return column with { Fault = column.Fault ?? fault };
    }

    /// <summary>"На початок 2024 року" opens whichever period of 2024 stands beside it.</summary>
    private static PlacedColumn AsComparative(PlacedColumn column, List<PlacedColumn> all)
    {
        if (column.IsOwn)
            return column;
        if (!column.IsOfYear)
        {
            return all.FindAll(other => other.IsOwn) is [{ IsOfYear: true } only]
                ? column with
                {
                    Period = only.Period,
                    IsOfYear = true,
                    Fault = only.Fault,
                }
                : column;
        }

        var stated = column.Column.Heading.Period!;
        var opens = column.Role == ColumnRole.Start && !stated.IsDate && !column.Column.Heading.IsOfYearBefore;
        var year = opens ? stated.Year : stated.Year + 1;
        var main = all.FindLast(other => other.IsOwn && other.Period.Year == year);
        var isMidYear = column.Role == ColumnRole.Start && stated.Months < 12 && stated.IsDate;
        if (main is not null && !isMidYear)
            return column with { Period = main.Period, IsOfYear = main.IsOfYear, Fault = main.Fault };
        if (column.Role != ColumnRole.Start)
            return column with { Role = ColumnRole.Current };
        return column with
        {
            Role = ColumnRole.End,
            Period = new StatedPeriod(year - 1, isMidYear ? stated.Months : 12),
        };
    }

    private PlacedColumn? Place(AmountColumn column)
    {
        var heading = column.Heading;
        var isDated = heading.PlacesAmounts || heading.Period is { Months: not null } or { SaysYear: true };
        var isPlan = heading.IsAside || (Title.IsPlan && !heading.IsFact);
        var isOnlyUnit = heading is { IsUnderstood: true, Unit: not null } && block.HasAmountsIn(column);
        if (isPlan || !(isDated || isOnlyUnit) || heading.IsUnclearPeriod)
        {
            return null;
        }

        if (!heading.IsUnderstood && !block.HasAmountsIn(column))
            return null;
        var isOfYear = heading.Period is { Year: not null };
        if ((isOfYear ? OfYear(column) : UnderTitle(column)) is not var (period, fault))
            return null;

        var unit = heading.Unit ?? Title.Unit ?? UnitOfNeighbours();
        var placed = new PlacedColumn(
            block,
            column,
            FirmOf(column) with
            {
                IsConsolidated = IsConsolidated(column),
            },
            period with
            {
                Months = period.Months ?? 12,
            },
            heading.Role ?? ColumnRole.Current
        )
        {
            Unit = unit,
            IsOfYear = isOfYear,
            Doubt = DoubtOf(heading, isOfYear),
        };
        return placed with { Fault = Title.FirmFault ?? fault ?? asked.Against(unit) ?? FaultOf(placed) };
    }

    private Message? OtherFirm(PlacedColumn column) =>
        DetailOf(column.Column, Field.Edrpou)?.PadLeft(8, '0') is { } own && column.Firm.Code is { } code && own != code
            ? new Message("table.twoFirms", ("first", code), ("second", own))
            : null;

    private Message? FaultOf(PlacedColumn column)
    {
        var heading = column.Column.Heading;
        if (heading.Period is { IsLaterQuarter: true } && block.HasIncome)
            return new Message("table.quarterAlone", ("text", heading.Text));

        // Beside an interim balance, the period before may have ended in December or a year ago.
        return column is { Role: ColumnRole.Previous, LastMonth: < 12, IsOfYear: false } && block.HasBalance
            ? new Message("table.unclearPeriod", ("text", heading.Text))
            : null;
    }

    private Message? DoubtOf(ColumnHeading heading, bool isOfYear)
    {
        if (!heading.IsUnderstood)
            return new Message("reading.unclearHeading", ("text", heading.Text), ("words", heading.Rest));
        if (isOfYear)
            return null;
        if (Title.UnclearPeriod is { } text)
            return new Message("reading.unclearTitle", ("text", text));
        return Title.Period is { IsLaterQuarter: true } && block.HasIncome
            ? new Message("reading.quarterAsCumulative", ("months", Title.Period.Months))
            : null;
    }

    private (StatedPeriod, Message?)? UnderTitle(AmountColumn column)
    {
        var (period, fault) = asked.PeriodUnder(Title);
        var own = column.Heading.Period;
        var months = MonthsOf(column) ?? (own is { SaysYear: true } && column.Heading.Role is null ? 12 : null);
        if (months is null || column.Heading.Role is ColumnRole.Start)
            return (period, fault);
        return (period with { Months = months }, fault ?? asked.Against(months));
    }

    private (StatedPeriod, Message?)? OfYear(AmountColumn column)
    {
        var own = column.Heading.Period!;
        if (MonthsOf(column) is { } months)
        {
            // The request's months are of the last period, and the years before it may be whole.
            var isLast = !block.Columns.Exists(other => other.Heading.Period?.Year > own.Year);
            var period = (own with { Months = months }).With(new StatedPeriod(null, isLast ? asked.Months : null));
            return (period, isLast ? asked.Against(months) : null);
        }

        if (Title.Period is { Months: { } titled } title && (title.Year ?? own.Year) == own.Year)
            return (own with { Months = titled }, Title.PeriodFault ?? asked.Against(titled));
        if (
            Title.Period is { Months: < 12 } interim
            && !own.SaysYear
            && !block.Columns.Exists(other => MonthsOf(other) is not null)
        )
        {
            // Under "за 9 місяців 2025", the income of 2024 is of nine months. Its balance may be of either date.
            return block.HasBalance ? null : (own with { Months = interim.Months }, null);
        }

        var isUnclear = Title.UnclearPeriod is not null && asked.Months is null && !own.SaysYear && Title.MayBeInterim;
        var fault = isUnclear ? new Message("table.unclearPeriod", ("text", Title.UnclearPeriod)) : null;
        return (own with { Months = asked.Months }, fault);
    }

    private int? MonthsOf(AmountColumn column) =>
        column.Heading.Period?.Months ?? (int.TryParse(DetailOf(column, Field.Months), out var months) ? months : null);

    private bool IsConsolidated(AmountColumn column) =>
        YesOrNo.Read(DetailOf(column, Field.Consolidated))
        ?? column.Heading.IsConsolidated
        ?? Title.IsConsolidated == true;

    private Firm FirmOf(AmountColumn column)
    {
        // A code given once, under the first year, is of every year.
        string? Varying(Field field) =>
            block.Columns.Select(other => DetailOf(other, field)).OfType<string>().Distinct().Count() > 1
                ? DetailOf(column, field) ?? ""
                : null;
        if (Varying(Field.Edrpou) is { } code)
            return code.Length == 0 ? Firm.Unknown : new Firm(code.PadLeft(8, '0'));
        return DetailOf(column, Field.Edrpou) is null && Varying(Field.Name) is { } name
            ? new Firm(NameKey: FirmText.KeyOf(name))
            : Title.Firm;
    }

    private string? DetailOf(AmountColumn column, Field field) =>
        block
            .Details.Where(detail => Headings.FieldOf(detail.Label) == field)
            .Select(detail => column.In(detail.Row))
            .Where(cell => !cell.IsBlank)
            .Select(cell => Headings.WithoutNumberFormat(cell.Code))
            .FirstOrDefault();

    private StatedUnit? UnitOfNeighbours()
    {
        var headings = block.Columns.Select(column => column.Heading).Where(heading => !heading.IsAside);
        var units = headings.Select(heading => heading.Unit).OfType<StatedUnit>().Distinct().ToList();
        return units.Count > 1 ? StatedUnit.Unsettled : units.FirstOrDefault();
    }
}
