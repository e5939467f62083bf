using System.Globalization;
using CommunityToolkit.Mvvm.ComponentModel;
using Vitrine.App.Cli;

namespace Vitrine.App.Desktop.ViewModels.Rows;

/// <summary>A field. Text that is refused stays in it, with the reason, until it is mended or the value changes otherwise.</summary>
internal partial class TextRow(string title, Func<string> read, Action<string> write) : Row(title)
{
    private string known = read();
    private string text = Shorten(read());

    public string Text
    {
        get => text;
        set
        {
            if (!SetProperty(ref text, value ?? ""))
                return;

            try
            {
                write(text);
                known = read();
                Error = null;
            }
            catch (InputException refusal)
            {
                // The lines after the first repeat the text, which the field shows.
                Error = Message.Tidy(refusal.Message.Split('\n')[0]);
            }
        }
    }

    [ObservableProperty]
    public partial string? Error { get; private set; }

    public override void Refresh()
    {
        if (read() != known)
            Revert();
    }

    /// <summary>Shows the value, in place of any refused text.</summary>
    public void Revert()
    {
        known = read();
        Error = null;
        SetProperty(ref text, Shorten(known), nameof(Text));
    }

    // A morph gives numbers of 17 digits.
    private static string Shorten(string value) =>
        value.Length > 12 && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? FieldText.Of(number, digits: 6)
            : value;
}
