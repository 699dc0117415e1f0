using System.Text.RegularExpressions;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>Finds the lines of a sheet that has no codes, by their Ukrainian labels.</summary>
internal sealed partial class LabelledLines(int column)
{
    private const int MaxLabelColumns = 4;
    private const int MaxRowsToParent = 8;

    // A label that the form repeats means this line when it follows one of these.
    private static readonly Dictionary<int, int[]> Follows = new()
    {
        [1136] = [1135],
        [1135] = [1125, 1130],
        [1412] = [1405, 1410, 1411],
        [2410] = [2400, 2405],
        [1620] = [1610, 1615],
        [1621] = [1620],
        [2180] = [2120, 2130, 2150],
        [2240] = [2120, 2190, 2195, 2200, 2220],
        [2270] = [2180, 2250, 2255],
        [2520] = [2505, 2510, 2515],
    };

    private readonly List<LineRow> _lines = [];
    private readonly List<string> _labels = [];
    private SectionKey? _section;

    public static List<LineRow> In(List<Row> sheet)
    {
        var column = Enumerable
            .Range(0, MaxLabelColumns)
            .MaxBy(column => sheet.Count(row => LineNames.Fitting(row[column].Text).Length > 0));
        var reader = new LabelledLines(column);
        foreach (var row in sheet.Where(row => !row[column].IsEmpty))
            reader.Read(row);
        var lines = reader._lines;
        return lines.Count < 2 ? [] : [.. AsItems(lines, isBalance: true), .. AsItems(lines, isBalance: false)];
    }

    /// <summary>
    /// A summary names totals alone. As items they leave the rest unknown, where as lines it would be zero.
    /// </summary>
    private static List<LineRow> AsItems(List<LineRow> all, bool isBalance)
    {
        var lines = all.FindAll(line => line.Key!.Value.IsBalance == isBalance);
        var keys = lines.ConvertAll(line => line.Key!.Value);
        var isSummary =
            keys.Exists(IsOnNoForm) || keys.TrueForAll(key => LineNames.AsItem(key) is not null || !IsSummed(key));
        return isSummary
            ? lines.ConvertAll(line => line with { Key = LineNames.AsItem(line.Key!.Value, keys) ?? line.Key })
            : lines;
    }

    /// <summary>The forms do print receivables and payables, as the headings of their lines.</summary>
    private static bool IsOnNoForm(SectionKey key) =>
        !key.IsLine && key.Item is not (Item.Receivables or Item.Payables);

    /// <summary>False for an "of which" line, such as wear.</summary>
    private static bool IsSummed(SectionKey key) =>
        Enum.GetValues<Form>()
            .SelectMany(form => ControlSum.For(form, key.IsBalance))
            .Any(sum => (sum.Mask & Lines.Bit(key.Number)) != 0);

    private void Read(Row row)
    {
        var label = row[column].Text;
        var fits = Fitting(label);
        _labels.Add(label);
        if (!HoldsValues(row))
        {
            if (fits is [{ Number: 1095 or 1195 or 1495 or 1595 or 1695 } total])
                _section = total;
            return;
        }

        if (fits.Length == 0)
            return;
        var fault = fits.Length == 1 ? null : new Message("table.ambiguousLabel", ("text", label), ("lines", fits));
        _lines.Add(new LineRow(row, column, fits[0]) { IsByLabel = true, Fault = fault });
        if (fits[0] == _section)
            _section = null;
    }

    private SectionKey[] Fitting(string label)
    {
        int? last = _lines.Count > 0 ? _lines[^1].Key!.Value.Number : null;
        if (SectionTotal().Match(Words.Bare(Words.Of(label))) is { Success: true } total)
            return TotalOf(total.Groups["number"].Length, last);

        var fits = LineNames.Fitting(label);
        if (fits is [{ Number: 1300 }] && _lines.Exists(line => line.Key == fits[0]))
            return [SectionKey.Of(1900)];
        if (fits.Length == 1)
            return fits;

        // "Знос" under "Основні засоби", or "прибуток" under "Валовий:". The form indents such labels in lower case.
        var parents = _labels.TakeLast(fits.Length == 0 ? MaxRowsToParent : 2).Reverse();
        foreach (var parent in parents.Select(parent => parent.Split(':')[0]))
        {
            if (LineNames.Fitting($"{parent} {label}") is [var only] && (fits.Length == 0 || fits.Contains(only)))
                return [only];
        }

        var placed = Array.FindAll(fits, key => Follows.GetValueOrDefault(key.Number)?.Contains(last ?? 0) == true);
        return placed.Length == 1 ? placed : fits;
    }

    private SectionKey[] TotalOf(int section, int? last)
    {
        int[] totals = section switch
        {
            0 when last is >= 2500 and <= 2520 => [2550],
            0 => [],
            1 => [1095, 1495],
            2 => [1195, 1595],
            _ => [1695],
        };
        if (_section is { } open && (section == 0 ? last < open.Number : totals.Contains(open.Number)))
            return [open];
        return Array.ConvertAll(totals, SectionKey.Of);
    }

    /// <summary>False for a section's heading, and for a header such as "Баланс | 2023 | 2024".</summary>
    private bool HoldsValues(Row row)
    {
        var cells = row.Cells.Skip(column + 1).Where(cell => !cell.IsEmpty).ToList();
        var headings = cells.ConvertAll(cell => ColumnHeading.Of(cell.Text));
        if (cells.Count == 0 || cells.Zip(headings).Any(pair => !pair.First.HoldsAmount && pair.Second.PlacesAmounts))
            return false;
        var years = headings.ConvertAll(heading => heading.IsUnderstood ? heading.Period?.Year : null);
        var areYears = years.TrueForAll(year => year is not null) && years.Zip(years.Skip(1)).All(AreNeighbours);
        return !areYears || (_lines.Count > 0 && years.Count == 1);
    }

    private static bool AreNeighbours((int? First, int? Second) years) => years.First - years.Second is 1 or -1;

    [GeneratedRegex("^(усього|всього|разом)( (за розділом|по розділу) (?<number>[iі]{1,3}))?$")]
    private static partial Regex SectionTotal();
}
