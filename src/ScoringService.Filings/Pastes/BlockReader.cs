using System.Globalization;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Pastes;

/// <summary>Reads a block whose rows have found their lines into the fields of the form.</summary>
internal sealed class BlockReader(PasteRequest request, RowLayout layout, Language language)
{
    private const int MaxAmountColumns = 60;

    private readonly Dictionary<string, string> _fields = [];
    private readonly List<Message> _notes = [];
    private readonly List<Message> _faults = [];

    public PasteReading Read(IGrid grid, List<Row> rows)
    {
        var tables = SourceTable.In(layout.Blocks, rows);
        var columns = tables.SelectMany(table => table.Columns).ToList();
        if (columns.Count == 0)
            return new PasteReading { Faults = [new Message("paste.noAmounts")] };
        if (columns.Count > MaxAmountColumns)
            throw PasteReader.TooLarge();

        var stated = PasteOptions.PeriodsOf(columns);
        var (periodChoice, period) = PasteOptions.Period(stated, request);
        if (
            PasteOptions.PeriodOf(request) is { } own
            && stated is [var latest, ..]
            && latest.Contradicts(period ?? own)
        )
        {
            var (block, form) = (PasteOptions.LabelOf(latest), PasteOptions.LabelOf(period ?? own));
            _notes.Add(new Message("paste.otherPeriod", ("stated", block), ("held", form)));
        }

        if (periodChoice is { Chosen: null })
            return new PasteReading { Period = periodChoice, Notes = _notes };

        var targets = tables
            .Select((table, index) => ColumnTargets.Of(table, $"paste.column.{index}", period, layout, request))
            .ToList();
        var wanted = columns
            .Zip(targets.SelectMany(table => table))
            .Where(pair => pair.Second.Chosen != PastedColumn.Unused);
        var used = wanted.Select(pair => pair.First).ToList();
        var unit = PasteOptions.Unit(used, request);
        var mark = PasteOptions.Mark(request);
        var file = new TableFile("", grid, Wording.ParseName<DecimalMark>(mark.Chosen));
        var amounts = new PastedAmounts(file, tables, Wording.ParseName<Unit>(unit.Chosen), language);
        var pasted = tables.Zip(targets, (table, choices) => Read(table, choices, period, amounts)).ToList();
        _faults.AddRange(amounts.Faults);
        if (used.Count == 0)
            _faults.Add(new Message("paste.nothingUsed"));
        CheckUnit(used, unit);
        CheckIdentity(used, period);
        NoteLeftOut(tables);

        var reading = new PasteReading
        {
            Period = periodChoice,
            Unit = unit,
            StatesUnit = columns.Exists(column => column.Unit is not null),
            DecimalMark = amounts.NeedsMark || mark.Chosen is not null ? mark : null,
            Tables = pasted,
            Notes = [.. _notes.Distinct()],
            Faults = [.. _faults.Distinct().Take(5)],
        };
        return _faults.Count > 0 || reading.Questions.Any() ? reading : reading with { Fields = _fields };
    }

    private PastedTable Read(SourceTable table, List<PasteChoice> targets, StatedPeriod? period, PastedAmounts amounts)
    {
        List<PastedColumn> columns = [];
        foreach (var (source, target) in table.Columns.Zip(targets))
        {
            var asPasted = table.Lines.ConvertAll(line => source.Column.In(line.Row).Text);
            var column = new PastedColumn(
                Cells.Letters(source.Column.Column),
                source.Column.Heading.Text,
                target,
                asPasted
            );
            if (column.FormColumn is { } place)
            {
                var texts = amounts.Read(table, source);
                foreach (var (line, text) in table.Lines.Zip(texts))
                    Fill(place, line.Key!.Value, text);
                if (source.Part is not null && source.PartIn(period)?.CamelCase() != place)
                    _notes.Add(new Message("paste.againstHeading", ("column", column.Letter)));
                if (source.Doubt is { } doubt)
                    _notes.Add(doubt);
                column = amounts.NeedsMark || amounts.Faults.Count > 0 ? column : column with { Texts = texts };
            }

            columns.Add(column);
        }

        string? LabelOf(LineRow line) =>
            layout.Name == RowLayout.ByCode
                ? null
                : line.Row.Cells.Select(cell => cell.Text).FirstOrDefault(text => text.Count(char.IsLetter) > 2);
        return new PastedTable(table.Half, table.Lines.ConvertAll(line => (line.Key!.Value, LabelOf(line))), columns);
    }

    private void Fill(string column, SectionKey key, string text)
    {
        var cell = FormHalf.Cell(column, key);
        var held = _fields.GetValueOrDefault(cell, "");
        if (held.Length == 0)
            _fields[cell] = text;
        else if (text.Length > 0 && text != held)
            _faults.Add(new Message("amount.givenTwice", ("line", key)));
    }

    private void CheckUnit(List<SourceColumn> used, PasteChoice unit)
    {
        var stated = used.Select(column => column.Unit).OfType<StatedUnit>().ToList();
        var chosen = Wording.ParseName<Unit>(unit.Chosen);
        if (unit.Chosen is null || stated.Exists(one => one.Fault is not null))
            _notes.Add(new Message("paste.unclearUnit"));
        else if (chosen is not null && stated.Find(one => one.Unit != chosen) is { Unit: { } other })
            _notes.Add(new Message("paste.otherUnit", ("unit", PasteOptions.LabelOf(other))));
    }

    /// <summary>As with a file, another firm's or another form's figures do not join those on the form.</summary>
    private void CheckIdentity(List<SourceColumn> used, StatedPeriod? period)
    {
        var codes = used.Select(column => column.FirmCode).OfType<string>().Distinct().ToList();
        if (codes is [var first, var second, ..])
            _faults.Add(new Message("table.twoFirms", ("first", first), ("second", second)));
        Edrpou? firm = codes.Count == 1 && Edrpou.Read(codes[0], out var code) is null ? code : null;
        var form = layout.Blocks.Select(block => block.Title.Form).FirstOrDefault(form => form is not null);
        bool? isGroups = used.Exists(column => column.IsConsolidated) ? true : null;
        if (
            new FilingIdentity(firm, null, null, null, form) { Consolidated = isGroups }.Against(request.Form) is
            { } difference
        )
        {
            _faults.Add(Message.Join(new Message("paste.otherStatement"), difference));
        }

        if (firm is not null && request.Form.Edrpou is null)
        {
            _fields["edrpou"] = $"{firm}";
            _notes.Add(new Message("paste.setsCode", ("code", firm)));
        }

        if (isGroups == true && request.Form.Consolidated is null)
        {
            _fields[StatementFields.Consolidated] = StatementFields.Ticked;
            _notes.Add(new Message("paste.setsConsolidated"));
        }

        if (form is { } stated && request.Form.Form is null)
        {
            _fields["form"] = stated.CamelCase();
            _notes.Add(new Message("paste.setsForm", ("form", Message.For(stated))));
        }

        if (period is not null && period != PasteOptions.PeriodOf(request))
        {
            _fields["year"] = period.Year!.Value.ToString(CultureInfo.InvariantCulture);
            _fields["months"] = period.Months!.Value.ToString(CultureInfo.InvariantCulture);
        }
    }

    private void NoteLeftOut(List<SourceTable> tables)
    {
        var rows = layout.Blocks.SelectMany(block =>
            block.Strays.Concat(block.Lines.Where(line => line.Key is null).Select(line => line.Row))
        );
        _notes.AddRange(Notes.UnknownRows([.. rows.Where(row => row.HoldsAmounts()).Select(Unused.NameOf).Distinct()]));
        if (!layout.IsInOrder && tables.Exists(table => table.Lines.Exists(line => !line.Key!.Value.IsLine)))
            _notes.Add(new Message("paste.named"));
    }
}
