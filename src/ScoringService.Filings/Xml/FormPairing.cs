using System.Runtime.InteropServices;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Pairing;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Xml;

/// <summary>
/// Keeps the latest version of each firm's XML forms, whatever their order, and joins them. XML always names its firm
/// and version. What is left single goes on to <see cref="HalfPairing"/>, which also pairs forms that do not.
/// </summary>
internal sealed class FormPairing : IDisposable
{
    private readonly RecordSpool _spool = new();
    private readonly Dictionary<(Edrpou Edrpou, short Year, byte Months, bool IsGroup), Forms> _filings = [];

    /// <summary>
    /// Keeps the file's form for <see cref="Complete"/>. Returns only what failed or was passed over.
    /// </summary>
    public IEnumerable<FilingRecord> Add(InputFile file, StatutoryForm? form)
    {
        if (form is null)
            return [FilingRecord.Skipped(new SourcePosition(file.Name), new Message("skip.otherForm"))];
        if (form.Record.Statement is not { } statement)
            return [form.Record];

        var key = (statement.Edrpou!.Value, (short)statement.Year, (byte)statement.Months, statement.Consolidated);
        ref var forms = ref CollectionsMarshal.GetValueRefOrAddDefault(_filings, key, out _);
        ref var held = ref SlotFor(form.Holds, ref forms);
        var earlier = Take(held);
        if (earlier is not null && !IsLater(form, held.Version, earlier.Statement!))
            return [FilingRecord.Skipped(form.Record.Position, FilingRecord.Superseded)];
        held = new Held(form.Version, _spool.Add(form.Record));
        return earlier is null ? [] : [FilingRecord.Skipped(earlier.Position, FilingRecord.Superseded)];
    }

    /// <summary>
    /// The filings, in the order in which their first forms came. Groups' go ahead, so that a firm's own can say that
    /// it was preferred.
    /// </summary>
    public IEnumerable<FilingRecord> Complete()
    {
        var ofGroups = _filings.Where(filing => filing.Key.IsGroup);
        foreach (var (_, forms) in ofGroups.Concat(_filings.Where(filing => !filing.Key.IsGroup)))
        {
            var balance = Take(forms.Balance);
            var income = Take(forms.Income);
            var both = Take(forms.Both);
            var fullVersion = Math.Max(forms.Balance.Version, forms.Income.Version);
            if (both is not null && forms.Both.Version >= fullVersion)
            {
                foreach (var older in new[] { balance, income }.OfType<FilingRecord>())
                    yield return FilingRecord.Skipped(older.Position, FilingRecord.Superseded);
                yield return both;
            }
            else if (balance is not null && income is not null)
            {
                if (both is not null)
                    yield return FilingRecord.Skipped(both.Position, FilingRecord.Superseded);
                yield return Pair.Merge(balance, income);
            }
            else
            {
                yield return Unpaired(balance ?? income!, isBalance: balance is not null);
                if (both is not null)
                    yield return both;
            }
        }
    }

    /// <summary>True when the XML files have given that part of a filing, or both parts.</summary>
    public bool Has(Edrpou edrpou, int year, int months, FormPart part, bool isConsolidated)
    {
        var forms = _filings.GetValueOrDefault((edrpou, (short)year, (byte)months, isConsolidated));
        return forms.Both.IsHeld || (forms.Balance.IsHeld && forms.Income.IsHeld) || SlotFor(part, ref forms).IsHeld;
    }

    public void Dispose() => _spool.Dispose();

    private static ref Held SlotFor(FormPart part, ref Forms forms)
    {
        if (part == FormPart.Balance)
            return ref forms.Balance;
        return ref part == FormPart.Income ? ref forms.Income : ref forms.Both;
    }

    /// <summary>Content breaks a tie, so that the order of files never decides.</summary>
    private static bool IsLater(StatutoryForm form, long heldVersion, Statement held)
    {
        if (form.Version != heldVersion)
            return form.Version > heldVersion;
        var content = StatementCodec.Encode(form.Record.Statement!);
        return content.AsSpan().SequenceCompareTo(StatementCodec.Encode(held)) > 0;
    }

    /// <summary>Its pair may yet be among the upload's tables.</summary>
    private static FilingRecord Unpaired(FilingRecord form, bool isBalance) =>
        form with
        {
            Half = new Half(!isBalance, form.Statement!.Year, form.Statement.Months)
            {
                Unit = Unit.Thousands,
                NeedsPair = true,
                IsConsolidated = form.Statement.Consolidated,
            },
        };

    private FilingRecord? Take(Held held) => held.IsHeld ? _spool.Read(held.Ticket) : null;

    private readonly struct Held(long version, long ticket)
    {
        private readonly long _ticketPlusOne = ticket + 1;

        public long Version { get; } = version;

        public long Ticket => _ticketPlusOne - 1;

        public bool IsHeld => _ticketPlusOne > 0;
    }

    private struct Forms
    {
        public Held Balance;
        public Held Income;
        public Held Both;
    }
}
