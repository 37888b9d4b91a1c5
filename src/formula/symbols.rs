//! Every symbol that a formula may hold. A teacher's TeX is read against this list, so nothing
//! else can reach the engine.

use SymbolClass::{Close, Open, Operation, Ordinary, Punctuation, Relation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolClass {
    Operation,
    Relation,
    Punctuation,
    Open,
    Close,
    Ordinary,
}

#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    pub character: char,
    pub tex: &'static str,
    pub class: SymbolClass,
}

impl Symbol {
    pub fn find(character: char) -> Option<Self> {
        SYMBOLS.iter().copied().find(|symbol| symbol.character == character)
    }
}

const fn symbol(character: char, tex: &'static str, class: SymbolClass) -> Symbol {
    Symbol { character, tex, class }
}

pub const SYMBOLS: &[Symbol] = &[
    symbol('+', "+", Operation),
    symbol('−', "-", Operation),
    symbol('±', r"\pm", Operation),
    symbol('∓', r"\mp", Operation),
    symbol('·', r"\cdot", Operation),
    symbol('×', r"\times", Operation),
    symbol('÷', r"\div", Operation),
    symbol('∪', r"\cup", Operation),
    symbol('∩', r"\cap", Operation),
    symbol('∖', r"\setminus", Operation),
    symbol('∘', r"\circ", Operation),
    symbol('∧', r"\wedge", Operation),
    symbol('∨', r"\vee", Operation),
    symbol('=', "=", Relation),
    symbol('<', "<", Relation),
    symbol('>', ">", Relation),
    symbol(':', ":", Relation),
    symbol('≠', r"\neq", Relation),
    symbol('≤', r"\leq", Relation),
    symbol('≥', r"\geq", Relation),
    symbol('≦', r"\leqq", Relation),
    symbol('≧', r"\geqq", Relation),
    symbol('⩽', r"\leqslant", Relation),
    symbol('⩾', r"\geqslant", Relation),
    symbol('≈', r"\approx", Relation),
    symbol('≒', r"\fallingdotseq", Relation),
    symbol('≡', r"\equiv", Relation),
    symbol('∼', r"\sim", Relation),
    symbol('∈', r"\in", Relation),
    symbol('∉', r"\notin", Relation),
    symbol('⊂', r"\subset", Relation),
    symbol('⊆', r"\subseteq", Relation),
    symbol('→', r"\to", Relation),
    symbol('⇒', r"\Rightarrow", Relation),
    symbol('⇔', r"\Leftrightarrow", Relation),
    symbol('∴', r"\therefore", Relation),
    symbol('∵', r"\because", Relation),
    symbol('∣', r"\mid", Relation),
    symbol(',', ",", Punctuation),
    symbol(';', ";", Punctuation),
    symbol('(', "(", Open),
    symbol('[', "[", Open),
    symbol('{', r"\{", Open),
    symbol('⟨', r"\langle", Open),
    symbol(')', ")", Close),
    symbol(']', "]", Close),
    symbol('}', r"\}", Close),
    symbol('⟩', r"\rangle", Close),
    symbol('.', ".", Ordinary),
    symbol('/', "/", Ordinary),
    symbol('|', "|", Ordinary),
    symbol('‖', r"\|", Ordinary),
    symbol('!', "!", Ordinary),
    symbol('%', r"\%", Ordinary),
    symbol('′', r"\prime", Ordinary),
    symbol('∞', r"\infty", Ordinary),
    symbol('…', r"\ldots", Ordinary),
    symbol('⋯', r"\cdots", Ordinary),
    symbol('↗', r"\nearrow", Ordinary),
    symbol('↘', r"\searrow", Ordinary),
    symbol('╱', r"\diagup", Ordinary),
    symbol('∅', r"\varnothing", Ordinary),
    symbol('∀', r"\forall", Ordinary),
    symbol('∃', r"\exists", Ordinary),
    symbol('∑', r"\sum", Ordinary),
    symbol('∏', r"\prod", Ordinary),
    symbol('ℕ', r"\mathbb{N}", Ordinary),
    symbol('ℤ', r"\mathbb{Z}", Ordinary),
    symbol('ℚ', r"\mathbb{Q}", Ordinary),
    symbol('ℝ', r"\mathbb{R}", Ordinary),
    symbol('ℂ', r"\mathbb{C}", Ordinary),
    symbol('α', r"\alpha", Ordinary),
    symbol('β', r"\beta", Ordinary),
    symbol('γ', r"\gamma", Ordinary),
    symbol('δ', r"\delta", Ordinary),
    symbol('ε', r"\varepsilon", Ordinary),
    symbol('θ', r"\theta", Ordinary),
    symbol('λ', r"\lambda", Ordinary),
    symbol('μ', r"\mu", Ordinary),
    symbol('ξ', r"\xi", Ordinary),
    symbol('π', r"\pi", Ordinary),
    symbol('ρ', r"\rho", Ordinary),
    symbol('σ', r"\sigma", Ordinary),
    symbol('τ', r"\tau", Ordinary),
    symbol('φ', r"\varphi", Ordinary),
    symbol('ψ', r"\psi", Ordinary),
    symbol('ω', r"\omega", Ordinary),
    symbol('Δ', r"\Delta", Ordinary),
    symbol('Σ', r"\Sigma", Ordinary),
    symbol('Ω', r"\Omega", Ordinary),
];
