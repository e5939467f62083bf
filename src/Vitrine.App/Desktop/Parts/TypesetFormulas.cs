using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Layout;
using Avalonia.Media;
using RaTeX;
using RaTeX.Avalonia;
using Vitrine.Formulas;
using Vitrine.Formulas.Writing;

namespace Vitrine.App.Desktop.Parts;

/// <summary>Formulas by name, typeset in the background. One that cannot be typeset is shown as it was typed.</summary>
internal sealed class TypesetFormulas : StackPanel
{
    public static readonly StyledProperty<KeyValuePair<string, Formula>[]?> FormulasProperty =
        AvaloniaProperty.Register<TypesetFormulas, KeyValuePair<string, Formula>[]?>(nameof(Formulas));

    private const double Em = 15.5, EmsInLine = 16.4;
    private const int LongestTypeset = 3000, LongestShown = 600;

    private int latestRequest;

    public KeyValuePair<string, Formula>[]? Formulas { get => GetValue(FormulasProperty); set => SetValue(FormulasProperty, value); }

    protected override Type StyleKeyOverride => typeof(StackPanel);

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == FormulasProperty || change.Property == TextElement.ForegroundProperty)
            _ = Show(++latestRequest);
    }

    private static DisplayList[]? Typeset(string name, Formula formula, RatexOptions options)
    {
        try
        {
            if (formula.Text.Length > LongestTypeset)
                return null;

            string[] statements = LatexLines.Statements(formula.ToLatex());

            // The name goes in front, as in f = x^2, unless it is a word such as "curve".
            if (!statements[^1].Contains('=', StringComparison.Ordinal) && formula.Components.Count == 1
                && !(name.Length > 2 && name.All(char.IsLetter)))
            {
                statements[^1] = $"{name} = {statements[^1]}";
            }

            bool Fits(string line) => Ratex.ParseAndLayout(line, options).Width <= EmsInLine;
            return
            [
                .. statements.SelectMany(statement => LatexLines.Break(LatexLines.Unstack(statement, Fits), Fits))
                    .Select(line => Ratex.ParseAndLayout(line, options)),
            ];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The typesetter is native code, and not every platform has it.
            return null;
        }
    }

    private static SelectableTextBlock Plain(Formula formula) => new()
    {
        Text = formula.Text.Trim() is { Length: > LongestShown } whole ? whole[..LongestShown] + "…" : formula.Text.Trim(),
        TextWrapping = TextWrapping.Wrap,
    };

    private static Control Line(DisplayList line) => new FormulaControl
    {
        DisplayList = line,
        FontSize = Em * Math.Min(1, EmsInLine / line.Width),
        HorizontalAlignment = HorizontalAlignment.Left,
    };

    private async Task Show(int number)
    {
        KeyValuePair<string, Formula>[] formulas = Formulas ?? [];
        Color ink = (TextElement.GetForeground(this) as ISolidColorBrush)?.Color ?? Colors.Gray;
        RatexOptions options = new() { DefaultColor = new(ink.R / 255f, ink.G / 255f, ink.B / 255f, 1) };
        DisplayList[]?[] typeset = await Task.Run(() => Array.ConvertAll(formulas, named => Typeset(named.Key, named.Value, options)));
        if (number != latestRequest)
            return;

        Children.Clear();
        Children.AddRange(formulas.Zip(typeset).SelectMany(pair => pair.Second?.Select(Line) ?? [Plain(pair.First.Value)]));
        AutomationProperties.SetName(this, string.Join("; ", formulas.Select(formula => formula.Value.Text)));
    }
}
