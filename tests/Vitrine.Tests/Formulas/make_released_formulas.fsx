// Writes released-formulas.tsv: random formulas that the first release could read, with the parameters and values that it gave them.
// dotnet fsi -r:PATH/Vitrine.Core.dll make_released_formulas.fsx > released-formulas.tsv, with the library of that release.
open System
open System.Text.RegularExpressions
open System.Xml.Linq
open Vitrine.Files.Settings
open Vitrine.Formulas
open Vitrine.Galleries.Curves
open Vitrine.Galleries.Implicit
open Vitrine.Galleries.Maps
open Vitrine.Galleries.Odes
open Vitrine.Galleries.Surfaces

// A seed and a factor for the number of rows may follow the name of the script.
let argument index usual = fsi.CommandLineArgs |> Array.tryItem index |> Option.map int |> Option.defaultValue usual
let random = Random(argument 1 14)
let pick (items: string list) = items[random.Next items.Length]

// Words and signs that later notations could claim.
let words =
    [ "x"; "y"; "t"; "u"; "2"; "3"; "0.5"; "2."; "1e1"; "2e"; "a"; "d"; "j"; "E"; "Pi"; "k_2"; "k₂"; "θ"; "ζ"; "Γ"; "sn"; "dn"; "cn"; "erf"
      "erfc"; "sum"; "dot"; "mu"; "nu"; "xi"; "eta"; "tau"; "phi"; "rho"; "zeta"; "lg"; "ld"; "oo"; "inf"; "deg"; "dx"; "dt"; "int"; "rem"
      "else"; "Eq"; "D"; "theta"; "beta"; "gamma"; "mod"; "log_2"; "frac"; "where"; "True"; "v_0t"; "cosd"; "ax"; "xy"; "η"; "μ"; "tg"; "angle"
      "x_"; "ẋ"; "x'"; "level"; "z"; "w"; "H"; "ί"; "k" ]
let shapes =
    [ "# + #"; "# - -#"; "-# #"; "#*#"; "#/#"; "#^#"; "(#)²"; "[#]"; "{#}"; "#{#}"; "#(#)"; "#[#]"; "|#|"; "√#"; "sin(#)#"; "cos^2(#)"
      "gamma(#)"; "beta(#, #)"; "#mod(#, 3)"; "fabs(#)"; "fmod(#, 2)"; "# if(# < #, #, #)"; "({# != #} ? # : #)"; "ArcTan[#]"; "Log[#]"
      "d/d #"; "d #/dx"; "ζ(#)"; "2 j #"; "Γ #"; "d/dx #"; "d/dt(#)"; "dx/dt"; "2dx/dt"; "dy/dx"; "x(t)"; "x'(t)"; "2j" ]
let rec generate depth =
    if depth = 0 || random.Next 4 = 0 then pick words
    else (pick shapes) |> String.collect (fun c -> if c = '#' then generate (depth - 1) else string c)

let letters = [ "a"; "c"; "d"; "e"; "f"; "g"; "h"; "m"; "n"; "o"; "q"; "r"; "s"; "z"; "j"; "Γ"; "theta"; "beta"; "mod"; "else"; "sum"; "log_2" ]
let definitions () =
    letters |> List.filter (fun _ -> random.Next 5 < 2) |> List.mapi (fun index name -> $"{name}={index + 2};") |> String.concat ""
let valueOf index = 0.6 + 0.17 * float index
let parts (z: Numerics.Complex) = [ z.Real; z.Imaginary ]
let coordinates (p: Vitrine.Numerics.Vector3D) = [ p.X; p.Y; p.Z ]
let valueOfFormula (formula: Formula) (names: string list) =
    let set = formula.Parameters |> Seq.fold (fun (f: Formula) name -> f.With(name, valueOf (List.findIndex ((=) name) names))) formula
    let at = [| for v in List.take formula.Variables.Count [ 1.3; 0.7; 0.4; 1.9 ] -> Numerics.Complex(v, 0) |]
    parts (set.EvaluateComplex(ReadOnlySpan at))

let read kind (text: string) =
    if kind = "formula" then
        let formula = Formula.Parse(text, "x", "y", "t", "u")
        let names = List.ofSeq formula.Parameters
        names, valueOfFormula formula names
    else
        let file = XDocument.Parse "<exhibit-info><exhibit class='formula'><userdata><function/></userdata></exhibit></exhibit-info>"
        let element = Seq.head (file.Descendants(XName.Get "function"))
        element.SetAttributeValue(XName.Get "name", kind)
        element.SetAttributeValue(XName.Get "definition", text)
        let exhibit = SettingsFile.FromXml(file).Exhibit
        let names = exhibit.Formulas.Values |> Seq.collect _.Parameters |> Seq.distinct |> Seq.toList
        names |> List.iteri (fun index name -> exhibit.Parameters[name].Text <- string (valueOf index))
        names,
        match exhibit with
        | :? Curve as curve -> coordinates (curve.PointAt 0.4)
        | :? ParametricSurface as surface -> coordinates (surface.PointAt(1.9, 0.7))
        | :? ImplicitSurface as surface -> [ surface.ValueAt(Vitrine.Numerics.Vector3D(1.3, 0.7, 0.4)) - surface.Level.Value ]
        | :? ConformalMap as map -> parts (map.ValueAt(Numerics.Complex(1.3, 0.7)))
        | :? DifferentialEquation as equation ->
            // One step of Euler's method shows the rates.
            let start = Array.init equation.StateNames.Count (fun index -> 1.3 - 0.2 * float index)
            let step = equation.Solve(Orbit(start, StartTime = 0.5, Duration = 0.25, Step = 0.25, Integrator = Integrator.Euler))
            if step.EndTime = 0.75 then List.ofSeq (step.StateAt 0.75) else [ nan ]
        | _ -> [ for name in [ "g"; "dh/dw" ] do yield! valueOfFormula exhibit.Formulas[name] names ]

// The misreadings that docs/formulas.md lists. Typed anew, such a text may be read otherwise, but a stored file keeps its meaning.
let isMended kind (text: string) (names: string list) =
    let has (pattern: string) = Regex.IsMatch(text, pattern)
    has @"Γ\s*[(\[{]|_\]\s*:?=" || List.exists (fun name -> has $@"(^|[;\n] *){name} *=") names
    || match kind with
       | "formula" | "map" | "weierstrass" -> has @"[0-9.]j|ί"
       | "implicit" -> has "level"
       | "curve" -> has "H'"
       | "ode" -> has @"ẋ|'\s*[(\[{]\s*[tx]|[0-9.]dx/dt|dy/dx|d\s*[(\[]?x[)\]]?/d|d/d[xt]"
       | _ -> false

let patterns =
    [ "formula", 600, "#"; "curve", 80, "#; #"; "curve", 40, "x(t) = t; y = #"; "curve", 20, "r = #"; "curve", 20, "H' = #; t; H + #"
      "surface", 80, "#; u; v"; "surface", 20, "k = 2; H' = #; u; v; H + #"; "surface", 10, "b = 3\nk = 2; H' = k + #; u; v; H"
      "implicit", 60, "#"; "implicit", 40, "# = #"; "implicit", 20, "p(x, y, z) = level + #"; "implicit", 20, "# = level"
      "implicit", 10, "p[x_] := #; p[y]"; "map", 80, "#"; "map", 20, "w = #"; "weierstrass", 40, "g = w + #; dh = #"
      "ode", 40, "#; #"; "ode", 40, "x' = #; y' = #"; "ode", 60, "x'' = #"; "ode", 30, "dx/dt = #"; "ode", 30, "y'' = #"
      "ode", 30, "x''(t) = #"; "ode", 10, "F = #"; "ode", 10, "Bx = #; By = 1; Bz = #" ]

Console.OutputEncoding <- Text.UTF8Encoding false
for kind, count, pattern in patterns do
    Seq.initInfinite (fun _ -> definitions () + (pattern |> String.collect (fun c -> if c = '#' then generate 2 else string c)))
    |> Seq.choose (fun text -> try Some(text, read kind text) with :? Vitrine.InputException -> None)
    |> Seq.filter (fun (text, (names, values)) -> List.forall Double.IsFinite values && not (kind = "formula" && isMended kind text names))
    |> Seq.take (count * argument 2 1)
    |> Seq.iter (fun (text, (names, values)) ->
        let numbers = values |> List.map _.ToString("G12", Globalization.CultureInfo.InvariantCulture) |> String.concat " "
        let mark = if isMended kind text names then "mended" else "kept"
        Console.WriteLine(String.Join('\t', kind, text.Replace('\n', '¶'), String.concat " " names, numbers, mark)))
