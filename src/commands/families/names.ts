export default { names: [] };
