using System.Runtime.InteropServices;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Pairing;

/// <summary>
/// Joins each balance with the income statement of its firm and period, wherever in the upload that is. Records pass
/// straight through until the first <see cref="Half"/>. From there on they wait for the end, so as to keep their order.
/// </summary>
internal sealed class HalfPairing(bool keepsLoneForms) : IDisposable
{
    private readonly HeldRecords _held = new();
    private readonly Dictionary<Key, Forms> _filings = [];
    private readonly UnreadForms _unread = new();
    private SourcePosition? _strayIncome;

    /// <summary>A lone form that is kept comes out with its <see cref="Half"/>.</summary>
    public static IEnumerable<FilingRecord> Join(
        IEnumerable<FilingRecord> records,
        bool keepsLoneForms,
        CancellationToken cancellation
    )
    {
        using var pairing = new HalfPairing(keepsLoneForms);
        foreach (var record in records)
        {
            if (record.Statement is null)
                pairing._unread.Notice(record);
            if (record.Half is null && pairing._held.Count == 0)
                yield return record;
            else
                pairing.Add(record);
        }

        pairing.MatchTheRest();
        for (var index = 0; index < pairing._held.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (pairing.Resolve(index) is { } record)
                yield return record.Half is null || keepsLoneForms ? record : record with { Half = null };
        }
    }

    public void Dispose() => _held.Dispose();

    private static Key KeyOf(FilingRecord form)
    {
        var code = form.Statement?.Edrpou ?? form.Edrpou;
        var lastMonth = Math.Clamp(form.Half!.Months ?? 0, 0, 12);
        var name = code is null ? Pair.NameKeyOf(form) : null;
        return new Key(code, name, (short)(form.Half.Year ?? 0), (byte)lastMonth, form.Half.IsConsolidated);
    }

    private void Add(FilingRecord record)
    {
        if (record.Half is { } half)
        {
            ref var forms = ref CollectionsMarshal.GetValueRefOrAddDefault(_filings, KeyOf(record), out _);
            ref var slot = ref half.IsIncome ? ref forms.Income : ref forms.Balance;
            var isRival = slot.IsHeld && half.Version == slot.Version && IsRival(record, _held[slot.Index]);
            if (half.Version >= slot.Version)
            {
                slot = new Slot(
                    _held.Count,
                    half.Version,
                    isRival || (slot.HasRival && half.Version == slot.Version),
                    IsFailed: record.Statement is null
                );
            }
        }

        _held.Add(record);
    }

    /// <summary>Of forms filed on one day the last stands. With no dates, nothing says which of two is right.</summary>
    private static bool IsRival(FilingRecord form, FilingRecord other) =>
        form.Half!.Version == 0
        && (form.Half.IsIncome ? !Equals(form.Statement?.Income, other.Statement?.Income) : KeyOf(form).Code is null);

    /// <summary>A form with no code is paired where its period has one balance and one income statement left.</summary>
    private void MatchTheRest()
    {
        var single = _filings.Where(filing => filing.Value.Balance.IsHeld != filing.Value.Income.IsHeld);
        var keys = single.Select(filing => filing.Key).ToList();
        var periods = keys.GroupBy(key => (key.Year, key.LastMonth, key.IsConsolidated));
        foreach (var period in periods.Where(period => period.Count() == 2))
            Match(period.First(), period.Last());
        foreach (var forms in keys.Select(key => _filings[key]).Where(forms => !forms.Balance.IsHeld).Take(1))
            _strayIncome = _held[forms.Income.Index].Position;
    }

    private void Match(Key one, Key other)
    {
        var balance = _filings[one].Balance.IsHeld ? _filings[one].Balance : _filings[other].Balance;
        var income = _filings[one].Income.IsHeld ? _filings[one].Income : _filings[other].Income;
        if (!balance.IsHeld || !income.IsHeld || (one.Code is not null && other.Code is not null))
            return;
        if (
            Pair.NameKeyOf(_held[balance.Index]) is { } name
            && Pair.NameKeyOf(_held[income.Index]) is { } its
            && name != its
        )
        {
            return;
        }

        _filings[one] = new Forms { Balance = balance, Income = income };
        _filings[other] = _filings[one];
    }

    /// <summary>Null for an income statement that goes out with its balance.</summary>
    private FilingRecord? Resolve(int index)
    {
        var record = _held[index];
        if (record is not { Half: { } half, Statement: not null })
            return record;
        var forms = _filings[KeyOf(record)];
        var slot = half.IsIncome ? forms.Income : forms.Balance;
        if (slot.Index != index && !slot.HasRival && (half.IsIncome || slot.Version > 0))
            return FilingRecord.Skipped(record.Position, FilingRecord.Superseded);
        if (keepsLoneForms && forms.Income.IsHeld != forms.Balance.IsHeld)
            return record;
        if (forms.Income.IsHeld != forms.Balance.IsHeld)
            return Alone(record, half);
        if (forms.Income.HasRival || forms.Balance.HasRival)
            return Pair.Fail(record, new Message("pair.rivals"));
        if (!half.IsIncome)
            return Pair.Join(record, _held[forms.Income.Index]);
        return forms.Balance.IsFailed ? FilingRecord.Skipped(record.Position, new Message("skip.balanceFailed")) : null;
    }

    /// <summary>
    /// Only a table's balance may stand alone. Stored so, it would replace a whole statement, and so it too fails if
    /// its income may be here.
    /// </summary>
    private FilingRecord Alone(FilingRecord form, Half half)
    {
        if (OfOtherKind(form, half) is { } place)
            return Pair.Fail(form, new Message("pair.ownAndGroup", ("place", place.ToMessage())));
        var needsPair = half.IsIncome || half.NeedsPair;
        if (!needsPair && _strayIncome is null && !(half.IsForm && _unread.HasFile))
            return form;
        if (_unread.Explain(form) is { } cause)
            return Pair.Fail(form, cause);
        return needsPair || _strayIncome is not { } income
            ? Pair.Unpaired(form)
            : Pair.Fail(form, new Message("pair.strayIncome", ("place", income.ToMessage())));
    }

    /// <summary>
    /// Where the lone form is that would be its pair, were one not the group's and the other the firm's.
    /// </summary>
    private SourcePosition? OfOtherKind(FilingRecord form, Half half)
    {
        var others = _filings.GetValueOrDefault(KeyOf(form) with { IsConsolidated = !half.IsConsolidated });
        var (same, pair) = half.IsIncome ? (others.Income, others.Balance) : (others.Balance, others.Income);
        return pair is { IsHeld: true, IsFailed: false } && !same.IsHeld ? _held[pair.Index].Position : null;
    }

    private readonly record struct Key(Edrpou? Code, string? Name, short Year, byte LastMonth, bool IsConsolidated);

    private readonly record struct Slot(int Index, int Version, bool HasRival, bool IsFailed, bool IsHeld = true);

    private struct Forms
    {
        public Slot Balance;
        public Slot Income;
    }
}
